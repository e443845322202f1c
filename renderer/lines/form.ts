import type { LabelIn } from '../../app/messages/codes';
import type { Line } from '../../app/model/line';
import { t } from '../foundation/i18n';

/** A part of the line that holds fields, such as its stacker. */
export type Holder<T> = (line: Line) => T;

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

/** Binds fields to a line that is never changed in place: each edit hands on a copy. */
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

  /** Props for a NumberField, labelled with the text of `name`. */
  number<K extends string | number>(
    holder: Holder<{ [key in NoInfer<K>]?: number }>,
    key: K,
    name = key as LabelIn<'line-profile'>,
  ): NumberBinding {
    return {
      label: t(`line-profile.${name}`),
      captioned: true,
      modelValue: holder(this.line)[key],
      'onUpdate:modelValue': (value) => this.edit((line) => (holder(line)[key] = value)),
    };
  }

  /** Props for a SelectField. Each choice has its text under `choices`. */
  choice<T extends Record<K, LabelIn<'line-profile.choices'>>, K extends string>(
    holder: Holder<T>,
    key: K,
    choices: readonly T[K][],
    name = key as LabelIn<'line-profile'>,
  ): ChoiceBinding<T[K]> {
    return {
      label: t(`line-profile.${name}`),
      captioned: true,
      value: holder(this.line)[key],
      options: choices.map((value) => ({
        value,
        label: t(`line-profile.choices.${value as LabelIn<'line-profile.choices'>}`),
      })),
      onChange: (value) => this.edit((line) => (holder(line)[key] = value)),
    };
  }
}

export const whole: Holder<Line> = (line) => line;
