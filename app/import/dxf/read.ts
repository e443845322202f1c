import { MILLIMETRES_IN } from '../../common/units';
import { msg, type Message } from '../../messages/message';
import { colourOf } from '../colours';
import { apply, compose, IDENTITY, translation, type Matrix } from '../curves/matrix';
import { DrawingError } from '../drawing-error';
import { MAX_BLOCK_DEPTH } from '../limits';
import type { ImportLog } from '../log';
import { refuseTooManySegments, segmentCount, type EntityStyle, type ParsedDrawing } from '../parsed-drawing';
import type { FileUnit } from '../types';
import { fileUnit } from '../units';
import {
  parseDxf,
  type DxfBlock,
  type DxfDocument,
  type DxfEntity,
  type DxfInsert,
  type DxfLayer,
  type DxfLineStyle,
} from './document';
import { COLOUR } from './groups';
import type { DxfTagReader } from './tags';

/** By the value of $INSUNITS. */
const UNITS: Record<number, FileUnit | undefined> = {
  1: fileUnit('inch'),
  2: fileUnit('foot'),
  3: fileUnit('mile'),
  4: fileUnit('mm'),
  5: fileUnit('cm'),
  6: fileUnit('m'),
  7: fileUnit('km'),
  8: fileUnit('microinch'),
  9: fileUnit('mil'),
  10: fileUnit('yard'),
  13: fileUnit('µm'),
  14: fileUnit('dm'),
  21: { name: 'foot', scale: MILLIMETRES_IN.surveyFoot },
  22: { name: 'inch', scale: MILLIMETRES_IN.surveyInch },
};

/** For files that use a line type without giving its pattern. */
const DASHED_NAME = /dash|dot|cent(er|re)|hidden|phantom|divide|border|chain|acad_iso(?!01)/i;

/** An entity's properties with ByLayer and ByBlock resolved. An insert hands its own down to its block. */
interface ResolvedProperties extends DxfLineStyle {
  layer: DxfLayer;
  /** The layer of a frozen insert, which hides all of its block. */
  frozen?: DxfLayer;
  /** The blocks around the entity, the outermost first. */
  blocks?: string[];
}

/** Places every copy of every block. */
class BlockExpander {
  readonly parsed: ParsedDrawing = { entities: [], textPoints: [] };
  private readonly styles = new Map<string, EntityStyle>();
  private readonly sizes = new Map<DxfBlock, number>();

  constructor(private readonly document: DxfDocument) {}

  /** The segments that the entities expand to, found without expanding them. `trail` is the blocks around them. */
  count(entities: DxfEntity[], trail: string[] = []): number {
    return entities.reduce((sum, { shape, insert }) => {
      const block = insert && this.document.blocks.get(insert.block.toUpperCase());
      if (!block) return sum + Math.max(1, segmentCount(shape?.curves ?? []));
      if (trail.includes(insert.block.toUpperCase())) {
        throw new DrawingError('unreadable', msg('drawing.dxf.recursiveBlock', { block: insert.block }));
      }
      this.refuseDepth(trail.length);
      const size = this.sizes.get(block) ?? this.count(block.entities, [...trail, insert.block.toUpperCase()]);
      this.sizes.set(block, size);
      return sum + insert.columns * insert.rows * Math.max(1, size);
    }, 0);
  }

  place(entities: DxfEntity[], matrix: Matrix, depth = 0, parent?: ResolvedProperties): void {
    for (const entity of entities) {
      const own = this.resolve(entity, parent);
      const { shape, insert, text } = entity;
      if (text) this.parsed.textPoints.push(apply(matrix, text));
      if (shape)
        this.parsed.entities.push({ ...shape, matrix: compose(matrix, shape.matrix), style: this.styleOf(own) });
      if (insert) this.placeInsert(insert, matrix, depth, own);
    }
  }

  private refuseDepth(depth: number): void {
    if (depth < MAX_BLOCK_DEPTH) return;
    throw new DrawingError('limit', msg('drawing.limit.blockDepth', { limit: MAX_BLOCK_DEPTH }));
  }

  private placeInsert(insert: DxfInsert, matrix: Matrix, depth: number, own: ResolvedProperties): void {
    const block = this.document.blocks.get(insert.block.toUpperCase());
    const inBlock = { ...own, blocks: [...(own.blocks ?? []), insert.block] };
    if (!block || (block.external && block.entities.length === 0)) {
      const problem = msg(block ? 'drawing.dxf.externalBlock' : 'drawing.dxf.undefinedBlock', { block: insert.block });
      this.parsed.entities.push({ curves: [], matrix, style: this.styleOf(inBlock), problem });
      return;
    }
    this.refuseDepth(depth);
    const inherited = { ...inBlock, frozen: own.frozen ?? (own.layer.frozen ? own.layer : undefined) };
    for (let row = 0; row < insert.rows; row++) {
      for (let column = 0; column < insert.columns; column++) {
        const step = translation([column * insert.step[0], row * insert.step[1], 0]);
        this.place(
          block.entities,
          compose(matrix, insert.place, step, insert.scale, block.toBase),
          depth + 1,
          inherited,
        );
      }
    }
  }

  private layerNamed(name: string): DxfLayer {
    const { layers } = this.document;
    const key = name.toUpperCase();
    if (!layers.has(key))
      layers.set(key, { name, off: false, frozen: false, colour: COLOUR.default, lineType: 'Continuous' });
    return layers.get(key)!;
  }

  private resolve({ layer: name, colour, lineType }: DxfEntity, parent?: ResolvedProperties): ResolvedProperties {
    const layer = parent && name === '0' ? parent.layer : this.layerNamed(name);
    const by = lineType.toUpperCase();
    return {
      layer,
      frozen: parent?.frozen,
      blocks: parent?.blocks,
      colour:
        colour === COLOUR.byLayer
          ? layer.colour
          : colour === COLOUR.byBlock
            ? (parent?.colour ?? COLOUR.default)
            : colour,
      lineType: by === 'BYLAYER' ? layer.lineType : by === 'BYBLOCK' ? (parent?.lineType ?? 'Continuous') : lineType,
    };
  }

  private styleOf({ colour, lineType, blocks, ...own }: ResolvedProperties): EntityStyle {
    const layer = own.frozen ?? own.layer;
    const key = `${layer.name}\n${colour}\n${lineType}\n${blocks?.join('\n') ?? ''}`;
    let style = this.styles.get(key);
    if (!style) {
      const dashed = this.document.dashed.get(lineType.toUpperCase()) || DASHED_NAME.test(lineType);
      style = { layer: layer.name, ...colourOf(colour), lineType, dashed, hidden: layer.off || layer.frozen, blocks };
      this.styles.set(key, style);
    }
    return style;
  }
}

function hintOf({ inPaperSpace, hatched }: DxfDocument): Message | undefined {
  if (inPaperSpace) return msg('drawing.remedy.paperSpace');
  return hatched ? msg('drawing.remedy.hatches') : undefined;
}

/** The model space of a DXF file, with every block placed. */
export function readDxf(tags: DxfTagReader, log: ImportLog): ParsedDrawing {
  const document = parseDxf(tags, log);
  const expander = new BlockExpander(document);
  refuseTooManySegments(expander.count(document.entities));
  expander.place(document.entities, IDENTITY);
  return {
    ...expander.parsed,
    declared: UNITS[document.header.get('$INSUNITS') ?? 0],
    metric: document.header.has('$MEASUREMENT') ? document.header.get('$MEASUREMENT') === 1 : undefined,
    hint: hintOf(document),
  };
}
