/** Which of the help dialogs is open. Both the Help menu and a key open them. */
export const help: { open: "keys" | "equivalents" | undefined } = $state({ open: undefined });
