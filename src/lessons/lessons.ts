import { COURSE } from "./course.ts";
import { directivesOf } from "./directives.ts";

export interface Lesson {
  /** Its file's name, without the ending. */
  readonly name: string;
  readonly chapter: string;
  readonly title: string;
  readonly intro: string;
  readonly source: string;
}

const SOURCES = import.meta.glob<string>("./snippets/*.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** In the order of the course. */
export const LESSONS: readonly Lesson[] = Object.entries(COURSE).flatMap(([chapter, names]) =>
  names.map((name) => {
    const source = SOURCES[`./snippets/${name}.ts`];
    // Scanning all the code of every lesson would hold up the first picture.
    const { title, intro } = directivesOf(source.slice(0, source.indexOf("\nimport ")));
    return { name, chapter, title, intro, source };
  }),
);

export const [FIRST_LESSON] = LESSONS;

/** The place in `LESSONS` of the lesson that a text is, or was before an edit. Otherwise -1. */
export function placeInCourse(source: string): number {
  const { title } = directivesOf(source);
  return LESSONS.findIndex((lesson) => lesson.title === title);
}

/** The lessons that hold every word of a query, in their prose or their code. */
export function searchLessons(query: string): Lesson[] {
  const words = spelt(query).match(/[\p{L}\p{N}_]+/gu) ?? [];
  return LESSONS.filter(({ name, chapter, source }) => {
    const text = spelt(`${name} ${chapter} ${source.replace(/\/\/ @\w+/g, "")}`);
    return words.every((word) => text.includes(word));
  });
}

/** So that "amortized", "color" and "Qt 6" find "amortised", "colour" and "qt6". */
function spelt(text: string): string {
  return text
    .toLowerCase()
    .replaceAll("ized", "ised")
    .replaceAll("colour", "color")
    .replace(/qt (?=\d)/g, "qt");
}
