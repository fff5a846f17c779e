// One text of a component, with the code that is generated from it.
import { memoize } from "../common/collections.mts";
import { applied, inOrder, type TextEdit } from "./edits.mts";
import { Unreadable, type Generated } from "./generated.mts";
import { Links } from "./links.mts";

/** Names and comments that exist only in generated code. */
const GENERATED_TEXT = /__VLS_|__sveltets|\$\$|Ωignore/;

export class ComponentText {
  private known?: Links;

  private constructor(
    /** The component's own path. */
    readonly file: string,
    readonly written: string,
    readonly generated: Generated,
    private readonly generatedFrom: (written: string) => ComponentText,
  ) {}

  /** Each text of the component is generated once. */
  static of(
    file: string,
    written: string,
    generator: { generate(file: string, text: string): Generated },
  ): ComponentText {
    const generatedFrom: (text: string) => ComponentText = memoize(
      (text: string) => new ComponentText(file, text, generator.generate(file, text), generatedFrom),
    );
    return generatedFrom(written);
  }

  get links(): Links {
    return (this.known ??= new Links(this.written, this.generated));
  }

  /** The component after the edits that some edits to its code stand for, if those can be made. */
  after(edits: TextEdit[]): ComponentText | undefined {
    const mapped = edits.some(({ text }) => GENERATED_TEXT.test(text)) ? undefined : this.links.editsFor(edits);
    const fitted = mapped && this.generated.fit(mapped);
    return fitted && this.edited(fitted);
  }

  /** The component after some edits to its own text, if the generator can read the result. */
  edited(edits: TextEdit[]): ComponentText | undefined {
    const batch = inOrder(edits);
    if (batch.length === 0 || batch.some(({ start }, index) => index > 0 && start < batch[index - 1]!.end))
      return undefined;
    try {
      return this.generatedFrom(applied(this.written, batch));
    } catch (error) {
      if (error instanceof Unreadable) return undefined;
      throw error;
    }
  }
}
