// Why an edit is not made.

/** Why a file is left alone. `cause` reads on from "the file". */
export type Lock = { kind: "locked"; cause: string } | { kind: "unchecked-config"; config: string };

export type StayReason =
  | Lock
  | { kind: "unloaded-config"; config: string }
  | {
      kind:
        | ("readonly" | "optional" | "widens" | "shrinks")
        | ("unproved" | "needed")
        | ("javascript" | "last-use" | "commented" | "unlisted-file")
        | ("emitted-export" | "shipped-export" | "unchecked-export");
    };
