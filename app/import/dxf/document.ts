import { DEGREE } from '../../geometry/transform';
import { msg, type Message } from '../../messages/message';
import { apply, compose, rotation, scaling, times, translation, type Matrix, type Vector } from '../curves/matrix';
import { DrawingError } from '../drawing-error';
import type { ImportLog } from '../log';
import { refuseTooManySegments, segmentCount } from '../parsed-drawing';
import { COLOUR, FLAG, GROUP, INSERT_GROUP } from './groups';
import { ANNOTATION } from './record-types';
import { recordsOf, type DxfRecord } from './records';
import { emptyShape, planeOf, polylineShape, shapeOf, type DxfShape } from './shapes';
import { positionOf, type DxfTagReader } from './tags';

export interface DxfLineStyle {
  /** An index of the palette, or a true colour as `#rrggbb`. */
  colour: number | string;
  lineType: string;
}

export interface DxfLayer extends DxfLineStyle {
  name: string;
  off: boolean;
  frozen: boolean;
}

export interface DxfInsert {
  block: string;
  /** Places the grid of copies, whose steps `scale` does not affect. */
  place: Matrix;
  scale: Matrix;
  columns: number;
  rows: number;
  step: [column: number, row: number];
}

export interface DxfEntity extends DxfLineStyle {
  layer: string;
  shape?: DxfShape;
  insert?: DxfInsert;
  text?: Vector;
}

export interface DxfBlock {
  /** Moves the base point to the origin. */
  toBase: Matrix;
  external: boolean;
  entities: DxfEntity[];
}

/** Names do not depend on case, so the maps' keys are in upper case. */
export interface DxfDocument {
  header: Map<string, number>;
  layers: Map<string, DxfLayer>;
  /** By line type. */
  dashed: Map<string, boolean>;
  blocks: Map<string, DxfBlock>;
  entities: DxfEntity[];
  inPaperSpace: boolean;
  hatched: boolean;
}

function lineStyleOf(record: DxfRecord, colour: number, lineType: string): DxfLineStyle {
  const trueColour =
    record.has(GROUP.trueColour) && `#${(record.number(GROUP.trueColour, 0) & 0xffffff).toString(16).padStart(6, '0')}`;
  return {
    colour: trueColour || Math.abs(record.number(GROUP.colour, colour)),
    lineType: record.name(GROUP.lineType) || lineType,
  };
}

function insertOf(record: DxfRecord): DxfInsert {
  const [x, y, z] = record.vector(GROUP.point, [0, 0, 0]);
  return {
    block: record.name(GROUP.name),
    place: compose(planeOf(record, z), translation([x, y, 0]), rotation(record.number(INSERT_GROUP.angle, 0) * DEGREE)),
    // Some exporters write 0 for a scale that they do not set.
    scale: scaling(
      record.number(INSERT_GROUP.scaleX, 1) || 1,
      record.number(INSERT_GROUP.scaleY, 1) || 1,
      record.number(INSERT_GROUP.scaleZ, 1) || 1,
    ),
    columns: Math.max(1, record.number(INSERT_GROUP.columns, 1)),
    rows: Math.max(1, record.number(INSERT_GROUP.rows, 1)),
    step: [record.number(INSERT_GROUP.columnStep, 0), record.number(INSERT_GROUP.rowStep, 0)],
  };
}

function unlessDamaged<T>(read: () => T, instead: (problem: Message) => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DrawingError) || error.code !== 'unreadable') throw error;
    return instead(error.sentences[0]);
  }
}

class DxfDocumentBuilder {
  readonly document: DxfDocument = {
    header: new Map(),
    layers: new Map(),
    dashed: new Map(),
    blocks: new Map(),
    entities: [],
    inPaperSpace: false,
    hatched: false,
  };
  section?: string;
  sawEntities = false;
  /** Some block is shown only within a boundary. */
  clipped = false;
  private block?: DxfBlock;
  private polyline?: { record: DxfRecord; vertices: DxfRecord[] };
  private segments = 0;

  add(record: DxfRecord): void {
    const { type } = record;
    if (type === 'VERTEX' && this.polyline)
      return refuseTooManySegments(this.segments + this.polyline.vertices.push(record));
    if (this.polyline) this.addEntity(this.polyline.record, this.polyline.vertices);
    this.polyline = undefined;
    this.clipped ||= type === 'SPATIAL_FILTER';
    if (type === 'SECTION') this.startSection(record);
    else if (type === 'ENDSEC' || type === 'EOF') this.section = this.block = undefined;
    else if (this.section === 'TABLES') this.addTableEntry(record);
    else if (type === 'BLOCK') this.startBlock(record);
    else if (type === 'ENDBLK') this.block = undefined;
    else if (this.block || this.section === 'ENTITIES') {
      if (type === 'POLYLINE') this.polyline = { record, vertices: [] };
      else this.addEntity(record);
    }
  }

  private startSection(record: DxfRecord): void {
    this.section = record.name(GROUP.name).toUpperCase();
    this.sawEntities ||= this.section === 'ENTITIES';
    for (const name of ['$INSUNITS', '$MEASUREMENT']) {
      const i = record.values.indexOf(name);
      if (i >= 0 && record.codes[i + 1] === GROUP.headerInteger) this.document.header.set(name, record.numberAt(i + 1));
    }
  }

  private addTableEntry(record: DxfRecord): void {
    const name = record.name(GROUP.name);
    if (record.type === 'LTYPE')
      this.document.dashed.set(
        name.toUpperCase(),
        record.numbers(GROUP.dashLength).some((dash) => dash < 0),
      );
    if (record.type !== 'LAYER') return;
    const state = {
      off: record.number(GROUP.colour, COLOUR.default) < 0,
      frozen: (record.number(GROUP.flags, 0) & FLAG.frozenLayer) !== 0,
    };
    this.document.layers.set(name.toUpperCase(), {
      name,
      ...state,
      ...lineStyleOf(record, COLOUR.default, 'Continuous'),
    });
  }

  private startBlock(record: DxfRecord): void {
    const toBase = translation(times(record.vector(GROUP.point, [0, 0, 0]), -1));
    this.block = { toBase, external: (record.number(GROUP.flags, 0) & FLAG.externalBlock) !== 0, entities: [] };
    this.document.blocks.set(record.name(GROUP.name).toUpperCase(), this.block);
  }

  /** Undefined where it is not to be seen in model space. */
  private entityOf(record: DxfRecord, vertices?: DxfRecord[]): DxfEntity | undefined {
    if (record.number(GROUP.invisible, 0) === 1) return undefined;
    if (!this.block && record.number(GROUP.paperSpace, 0) === 1) {
      this.document.inPaperSpace ||= record.type !== 'VIEWPORT';
      return undefined;
    }
    const entity = { layer: record.name(GROUP.layer) || '0', ...lineStyleOf(record, COLOUR.byLayer, 'ByLayer') };
    if (record.type === 'INSERT') return { ...entity, insert: insertOf(record) };
    if (/^(M?TEXT|ATTRIB)$/.test(record.type))
      return { ...entity, text: apply(planeOf(record, 0), record.vector(GROUP.point, [0, 0, 0])) };
    // A damaged shape matters only if it is placed and cut.
    const shape = unlessDamaged(
      () => (vertices ? polylineShape(record, vertices) : shapeOf(record)),
      (problem) => emptyShape({ problem }),
    );
    return { ...entity, shape };
  }

  private addEntity(record: DxfRecord, vertices?: DxfRecord[]): void {
    const { document, block } = this;
    document.hatched ||= record.type === 'HATCH';
    const isAnnotation = ANNOTATION.test(record.type);
    const entity = isAnnotation
      ? unlessDamaged(
          () => this.entityOf(record),
          () => undefined,
        )
      : this.entityOf(record, vertices);
    if (!entity || (!entity.insert && !entity.text && !entity.shape)) return;
    refuseTooManySegments((this.segments += Math.max(1, segmentCount(entity.shape?.curves ?? []))));
    (block ?? document).entities.push(entity);
  }
}

export function parseDxf(tags: DxfTagReader, log: ImportLog): DxfDocument {
  const builder = new DxfDocumentBuilder();
  let last: string | undefined;
  for (const record of recordsOf(tags)) {
    builder.add(record);
    last = record.type;
  }
  if (tags.position <= 1) throw new DrawingError('unreadable', msg('drawing.format.unknown'));
  if (last !== 'EOF' && (!builder.sawEntities || builder.section === 'ENTITIES' || builder.section === 'BLOCKS')) {
    throw new DrawingError('unreadable', msg('drawing.dxf.incomplete', { position: positionOf(tags) }));
  }
  if (last !== 'EOF') log.warn('incomplete', msg('drawing.warning.noEnd'));
  if (tags.firstDamage) log.warn('damaged', msg('drawing.warning.damagedText', { position: tags.firstDamage }));
  if (builder.clipped) log.warn('clipped', msg('drawing.warning.clippedBlock'));
  return builder.document;
}
