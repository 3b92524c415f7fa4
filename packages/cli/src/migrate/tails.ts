const partsOf = (path: string): string[] => path.split(/[\\/]/).reverse();

/** The paths that end most like `wanted`, counted in whole names. None, if not even a file's name is the same. */
export function endingMostLike(wanted: string, paths: string[], stemOf = (path: string): string => path): string[] {
  const parts = partsOf(wanted);
  const lengths = paths.map((path) => {
    const own = partsOf(stemOf(path));
    const differing = parts.findIndex((part, index) => part !== own[index]);
    return differing < 0 ? parts.length : differing;
  });
  const longest = lengths.reduce((a, b) => Math.max(a, b), 1);
  return paths.filter((_, index) => lengths[index] === longest);
}
