export const NOT_SAVING = {
  full: "This browser's storage is full. Delete some of your snippets, or save your work as a file.",
  blocked: "This browser blocks storage, so your edits last only until the tab closes. Save them as a file.",
};
