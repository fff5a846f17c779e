/** Files whose edits and errors bear on each other. A group is checked as one, and the groups apart. */
export class FileGroups {
  private readonly groupByFile = new Map<string, string[]>();

  /** Returns whether that changed anything. */
  join(files: string[]): boolean {
    const groups = new Set(files.map((file) => this.groupOf(file)));
    const joined = [...groups].flat();
    for (const file of joined) this.groupByFile.set(file, joined);
    return groups.size > 1;
  }

  /** Sorts items into the groups of their files. */
  split<Item>(items: Item[], fileOf: (item: Item) => string): { files: string[]; items: Item[] }[] {
    const itemsByGroup = new Map<string[], Item[]>();
    for (const item of items) {
      const group = this.groupOf(fileOf(item));
      itemsByGroup.set(group, [...(itemsByGroup.get(group) ?? []), item]);
    }
    return [...itemsByGroup].map(([files, inGroup]) => ({ files, items: inGroup }));
  }

  private groupOf(file: string): string[] {
    return this.groupByFile.get(file) ?? this.groupByFile.set(file, [file]).get(file)!;
  }
}
