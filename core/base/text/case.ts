export function capitalised<Word extends string>(word: Word): Capitalize<Word> {
  return word[0].toUpperCase() + word.slice(1) as Capitalize<Word>;
}
