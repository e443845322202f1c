import type { LabelIn } from '../../app/messages/codes';
import type { Line } from '../../app/model/line';
import { t } from '../foundation/i18n';

type LineFieldLabel = LabelIn<'lines.field'>;
type LineChoiceLabel = LabelIn<'lines.choices'>;

/** Selects the object of a line that holds some fields, such as its stacker. */
export type FieldGroup<T> = (line: Line) => T;

interface NumberBinding {
  label: string;
  captioned: true;
  modelValue?: number;
  'onUpdate:modelValue': (value?: number) => void;
}

interface ChoiceBinding<Choice> {
  label: string;
  captioned: true;
  value: Choice;
  options: { value: Choice; label: string }[];
  onChange: (value: Choice) => void;
}

/** Binds fields to a line that is never changed in place: each edit writes a copy. */
export class LineForm {
  constructor(
    private readonly read: () => Line,
    private readonly write: (line: Line) => void,
  ) {}

  get line(): Line {
    return this.read();
  }

  edit(change: (line: Line) => void): void {
    const copy = JSON.parse(JSON.stringify(this.line)) as Line;
    change(copy);
    this.write(copy);
  }

  /** Props for a NumberField. The key must have a text under `lines.field`. */
  number<Key extends LineFieldLabel>(group: FieldGroup<{ [key in NoInfer<Key>]?: number }>, key: Key): NumberBinding {
    return this.labelledNumber(key, group, key);
  }

  /** Likewise for a key that does not name its field, such as an index. */
  labelledNumber<Key extends string | number>(
    label: LineFieldLabel,
    group: FieldGroup<{ [key in NoInfer<Key>]?: number }>,
    key: Key,
  ): NumberBinding {
    return {
      label: t(`lines.field.${label}`),
      captioned: true,
      modelValue: group(this.line)[key],
      'onUpdate:modelValue': (value) => this.edit((line) => (group(line)[key] = value)),
    };
  }

  /** Props for a SelectField. Each choice must have a text under `lines.choices`. */
  choice<T extends Record<Key, LineChoiceLabel>, Key extends LineFieldLabel>(
    group: FieldGroup<T>,
    key: Key,
    choices: readonly T[Key][],
  ): ChoiceBinding<T[Key]> {
    return this.labelledChoice(key, group, key, choices);
  }

  labelledChoice<T extends Record<Key, LineChoiceLabel>, Key extends string>(
    label: LineFieldLabel,
    group: FieldGroup<T>,
    key: Key,
    choices: readonly T[Key][],
  ): ChoiceBinding<T[Key]> {
    const textOf = (choice: LineChoiceLabel): string => t(`lines.choices.${choice}`);
    return {
      label: t(`lines.field.${label}`),
      captioned: true,
      value: group(this.line)[key],
      options: choices.map((value) => ({ value, label: textOf(value) })),
      onChange: (value) => this.edit((line) => (group(line)[key] = value)),
    };
  }
}

/** The fields at the top level of a line. */
export const whole: FieldGroup<Line> = (line) => line;
