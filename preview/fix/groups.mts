/** Files, or parts of files, whose edits and errors bear on each other. A group is tried as one, and the groups apart. */
export class Groups<Member> {
  private readonly groupByMember = new Map<Member, Member[]>();

  /** Returns whether that changed anything. */
  join(members: Member[]): boolean {
    const groups = new Set(members.map((member) => this.groupOf(member)));
    const joined = [...groups].flat();
    for (const member of joined) this.groupByMember.set(member, joined);
    return groups.size > 1;
  }

  /** Sorts items into the groups of the members that they belong to. */
  split<Item>(items: Item[], memberOf: (item: Item) => Member): { members: Member[]; items: Item[] }[] {
    const itemsByGroup = new Map<Member[], Item[]>();
    for (const item of items) {
      const group = this.groupOf(memberOf(item));
      itemsByGroup.set(group, [...(itemsByGroup.get(group) ?? []), item]);
    }
    return [...itemsByGroup].map(([members, inGroup]) => ({ members, items: inGroup }));
  }

  private groupOf(member: Member): Member[] {
    return this.groupByMember.get(member) ?? this.groupByMember.set(member, [member]).get(member)!;
  }
}
