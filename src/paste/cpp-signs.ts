// What gives C++ away. None of it is valid TypeScript.

/** Each sign, with what to write instead. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [
    /^[ \t]*#[ \t]*(?:include|define|pragma)[ \t]*[<\w ]/m,
    'There is no preprocessor: write import { QHash, int } from "bucketscope/qt6".',
  ],
  [/\busing namespace \w/, "There are no namespaces: import each name."],
  [/\b(?:qDebug\(\)|(?:std::)?cout) ?<</, "To print, write console.log(a, b)."],
  [
    /^[ \t]*(?:const )?Q[A-Z]\w+(?:<[^;=\n]{1,80}>[ &*]*| [&*]*)\w+ ?[;=({]/m,
    "Declare with const, and make a container with new, as in const h = new QHash(QString, int).",
  ],
  [
    /\b(?:std|Qt|Q\w+)(?:<[^;\n]{1,80}>)?::\w/,
    "There is no ::, and a variable needs no type: write let or const.",
  ],
  [
    /(?<=^|[;{(])[ \t]*(?:const )?(?:int|auto|double|bool|char|unsigned) [&*]?(?!as\b|in\b)\w+ ?[;=(:]/m,
    "Declare a variable with let or const, and a function with function.",
  ],
];

export interface CppSign {
  readonly offset: number;
  readonly advice: string;
}

/** The first in a text that has no strings or comments. */
export function firstCppSign(code: string): CppSign | undefined {
  const found = SIGNS.flatMap(([sign, advice]) => {
    const match = sign.exec(code);
    return match ? [{ offset: match.index + match[0].search(/\S/), advice }] : [];
  });
  return found.sort((a, b) => a.offset - b.offset).at(0);
}
