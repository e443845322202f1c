import type {
  BookColor,
  CadEntityTemplate,
  CadLayerTemplate,
  CadLineTypeTemplate,
  CadTemplate,
  Color,
  Layer,
  LineType,
} from '@node-projects/acad-ts';
import { COLOUR, FLAG, GROUP } from '../dxf/groups';
import type { DwgTag } from './entities';
import { damagedAt, type DwgObjects } from './objects';
import { SwitchedOffColour } from './streams';

/** By an entity's two bits for its line type. The fourth value says that a handle follows. */
const LINE_TYPES = ['ByLayer', 'ByBlock', 'Continuous'];

/** `sign` is −1 for a layer that is off. */
function colourTags(colour: Color, sign = 1): DwgTag[] {
  if (!colour.isTrueColor) return [[GROUP.colour, sign * colour.index]];
  return [
    [GROUP.colour, sign * COLOUR.default],
    [GROUP.trueColour, colour.trueColor],
  ];
}

/** The layers and line types that the entities use. */
export class DwgTables {
  /** An entry for each that has been met. */
  readonly tags: DwgTag[] = [];
  private readonly layers = new Map<number, string>();
  private readonly lineTypes = new Map<number, string>();

  constructor(private readonly objects: DwgObjects) {}

  /** An entity's layer, line type, colour and visibility. */
  styleTags({ cadObject, layerHandle, lineTypeHandle, ltypeFlags, colorHandle }: CadEntityTemplate): DwgTag[] {
    return [
      [GROUP.layer, layerHandle ? this.layer(layerHandle) : '0'],
      [GROUP.lineType, lineTypeHandle ? this.lineType(lineTypeHandle) : (LINE_TYPES[ltypeFlags ?? 0] ?? '')],
      [GROUP.invisible, Number(cadObject.isInvisible)],
      ...(this.objects.has(colorHandle) ? this.bookColourTags(colorHandle) : colourTags(cadObject.color)),
    ];
  }

  private entry<Template extends CadTemplate>(handle: number, type: string): Template {
    const template = this.objects.read<Template>(handle, type);
    if (!template) throw damagedAt(handle);
    return template;
  }

  private bookColourTags(handle: number): DwgTag[] {
    const { r, g, b } = (this.entry(handle, 'DBCOLOR').cadObject as BookColor).color;
    return [[GROUP.trueColour, (r << 16) | (g << 8) | b]];
  }

  private layer(handle: number): string {
    const known = this.layers.get(handle);
    if (known !== undefined) return known;
    const { cadObject, lineTypeHandle } = this.entry<CadLayerTemplate>(handle, 'LAYER');
    const { name = '0', flags, isOn, color } = cadObject as Layer;
    const lineType = this.objects.has(lineTypeHandle) ? this.lineType(lineTypeHandle) : '';
    this.tags.push(
      [0, 'LAYER'],
      [GROUP.name, name],
      [GROUP.flags, flags & FLAG.frozenLayer],
      [GROUP.lineType, lineType],
      ...colourTags(color, isOn && !(color instanceof SwitchedOffColour) ? 1 : -1),
    );
    this.layers.set(handle, name);
    return name;
  }

  private lineType(handle: number): string {
    const known = this.lineTypes.get(handle);
    if (known !== undefined) return known;
    const { cadObject, segmentTemplates } = this.entry<CadLineTypeTemplate>(handle, 'LTYPE');
    const { name = '' } = cadObject as LineType;
    const dashes = segmentTemplates.map(({ segment }): DwgTag => [GROUP.dashLength, segment.length]);
    this.tags.push([0, 'LTYPE'], [GROUP.name, name], ...dashes);
    this.lineTypes.set(handle, name);
    return name;
  }
}
