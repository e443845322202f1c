import {
  BlockTypeFlags,
  CadInsertTemplate,
  CadPolyLineTemplate,
  type Block,
  type BlockRecord,
  type CadBlockRecordTemplate,
  type CadEntityTemplate,
} from '@node-projects/acad-ts';
import { msg, type Message } from '../../messages/message';
import { DrawingError } from '../drawing-error';
import { FLAG, GROUP, UNREADABLE } from '../dxf/groups';
import { positionOf, type DxfValue } from '../dxf/tags';
import { refuseTooManySegments } from '../parsed-drawing';
import { dxfTypeOf, GEOMETRY_TAGS, MESH_FLAGS, pointTags, type DwgTag } from './entities';
import { damagedAt, DwgObjects } from './objects';
import type { DecodedDwg } from './read';
import { readSections, type DwgSections } from './sections';
import { DwgTables } from './tables';

/** An entity's mode where it lies in model space. */
const IN_MODEL_SPACE = 2;
/** The object that shows a block only within a boundary, which DXF's reader warns of. */
const CLIP = 'SPATIAL_FILTER';
const TEXT = /^(M?TEXT|ATTRIB)$/;

/** What a block, a polyline or an insert owns: a list of handles, or before 2004 the two ends of a chain. */
interface OwnedEntities {
  list: Set<number>;
  first: number | null;
  last: number | null;
}

/** Writes the model space, and all that it uses, as DXF tags. */
class DwgDecoder {
  readonly codes: number[] = [];
  readonly values: DxfValue[] = [];
  readonly warnings: Message[] = [];
  private readonly tables: DwgTables;
  /** The blocks that are inserted, by their handles. */
  private readonly blocks = new Map<number, { name: string; template?: CadBlockRecordTemplate }>();
  private readonly blockNames = new Set<string>();
  private readonly seen = new Set<number>();
  /** Entities that a block lists but the file does not hold. */
  private readonly missing: number[] = [];
  private points = 0;

  constructor(
    private readonly sections: DwgSections,
    private readonly objects: DwgObjects,
  ) {
    this.tables = new DwgTables(objects);
  }

  decode(): void {
    const { units, measurement, modelSpace, paperSpace } = this.sections;
    this.section('HEADER', () => {
      for (const [name, value] of Object.entries({ $INSUNITS: units, $MEASUREMENT: measurement })) {
        if (value !== undefined) this.write([GROUP.variable, name], [GROUP.headerInteger, value]);
      }
    });
    this.section('ENTITIES', () => {
      this.writeEntities(this.blockAt(modelSpace));
      if (this.objects.has(paperSpace)) this.writePaperSpace(this.blockAt(paperSpace));
    });
    // The map grows as blocks are met within blocks.
    this.section('BLOCKS', () =>
      this.blocks.forEach(({ name, template }) => template && this.writeBlock(name, template)),
    );
    this.section('TABLES', () => this.writeAll(this.tables.tags));
    const unused = this.unusedTypes();
    this.section('OBJECTS', () => [...unused.values()].includes(CLIP) && this.write([0, CLIP]));
    this.write([0, 'EOF']);
    if (this.sections.checksums.inDoubt) this.warnings.push(msg('dwg.checksum'));
    this.warnOf('dwg.missing', this.missing);
    this.warnOf('dwg.unlisted', this.unlisted(unused));
  }

  private write(...tags: DwgTag[]): void {
    this.writeAll(tags);
  }

  private writeAll(tags: DwgTag[]): void {
    for (const [code, value] of tags) {
      this.codes.push(code);
      this.values.push(value);
    }
  }

  private section(name: string, writeContents: () => void): void {
    this.write([0, 'SECTION'], [GROUP.name, name]);
    writeContents();
    this.write([0, 'ENDSEC']);
  }

  private warnOf(code: 'dwg.missing' | 'dwg.unlisted', handles: number[]): void {
    if (handles.length === 0) return;
    const position = positionOf({ positionUnit: 'handle', position: handles[0] });
    this.warnings.push(msg(code, { n: handles.length, position }));
  }

  private blockAt(handle: number): CadBlockRecordTemplate {
    const template = this.objects.read<CadBlockRecordTemplate>(handle, 'BLOCK_HEADER');
    if (!template) throw damagedAt(handle);
    return template;
  }

  private *handlesOf({ list, first, last }: OwnedEntities): Generator<number> {
    for (const handle of list) if (handle !== 0) yield handle;
    const chain = new Set<number>();
    for (let handle = first; handle;) {
      if (chain.has(handle)) throw damagedAt(handle);
      chain.add(handle);
      yield handle;
      if (handle === last || !this.objects.has(handle)) return;
      const common = this.objects.readCommon(handle);
      if (!common) throw damagedAt(handle);
      // An entity names the next only where that does not have the next handle.
      handle = common.nextEntity ?? handle + 1;
    }
  }

  private entitiesOf(block: CadBlockRecordTemplate): Generator<number> {
    const { ownedObjectsHandlers: list, firstEntityHandle: first, lastEntityHandle: last } = block;
    return this.handlesOf({ list, first, last });
  }

  private writeEntities(block: CadBlockRecordTemplate): void {
    for (const handle of this.entitiesOf(block)) {
      if (this.objects.has(handle)) this.writeEntity(handle);
      else this.missing.push(handle);
    }
  }

  /** Paper space is not cut. One entity shows that it is in use, which explains an empty model space. */
  private writePaperSpace(block: CadBlockRecordTemplate): void {
    for (const handle of this.entitiesOf(block)) {
      const type = this.objects.typeOf(handle);
      if (type !== 'VIEWPORT') return type ? this.write([0, 'POINT'], [GROUP.paperSpace, 1]) : undefined;
    }
  }

  private writeBlock(name: string, template: CadBlockRecordTemplate): void {
    const { flags, basePoint } = (template.cadObject as BlockRecord).blockEntity;
    const external = flags & (BlockTypeFlags.XRef | BlockTypeFlags.XRefOverlay) ? FLAG.externalBlock : 0;
    this.write([0, 'BLOCK'], [GROUP.name, name], [GROUP.flags, external], ...pointTags(GROUP.point, basePoint));
    this.writeEntities(template);
    this.write([0, 'ENDBLK']);
  }

  /** DWG knows a block by its handle, and DXF by its name. So one such as `*U` gets the number that it has in DXF. */
  private blockName(handle: number): string {
    const known = this.blocks.get(handle);
    if (known) return known.name;
    const template = this.objects.has(handle) ? this.blockAt(handle) : undefined;
    const begin = template && this.objects.read(template.beginBlockHandle ?? 0, 'BLOCK');
    const stem = (begin?.cadObject as Block | undefined)?.name || `#${handle.toString(16).toUpperCase()}`;
    let name = /^\*[A-Z]$/i.test(stem) ? `${stem}${this.blocks.size}` : stem;
    for (let n = this.blocks.size; this.blockNames.has(name.toUpperCase()); n++) name = `${stem}${n}`;
    this.blockNames.add(name.toUpperCase());
    this.blocks.set(handle, { name, template });
    return name;
  }

  private writeEntity(handle: number): void {
    const type = this.objects.typeOf(handle);
    if (!type) throw damagedAt(handle);
    this.seen.add(handle);
    const tagsOf = GEOMETRY_TAGS[type];
    const whole = tagsOf && this.objects.read<CadEntityTemplate>(handle, type);
    const geometry = whole && tagsOf(whole.cadObject as never);
    const template = whole ?? this.objects.readCommon(handle);
    if (!template || (!geometry && dxfTypeOf(type) === 'VERTEX')) throw damagedAt(handle);
    const unreadable = tagsOf && !geometry && !TEXT.test(type);
    this.write([0, unreadable ? UNREADABLE : dxfTypeOf(type)], [GROUP.handle, handle]);
    this.writeAll(this.tables.styleTags(template));
    if (unreadable) this.write([GROUP.name, dxfTypeOf(type)]);
    if (MESH_FLAGS[type]) this.write([GROUP.flags, MESH_FLAGS[type]]);
    if (!geometry) return;
    refuseTooManySegments((this.points += Math.max(1, geometry.filter(([code]) => code === GROUP.point).length - 1)));
    this.writeAll(geometry);
    if (whole instanceof CadInsertTemplate) this.writeInsert(whole);
    if (whole instanceof CadPolyLineTemplate) this.writeVertices(whole);
  }

  private writeInsert(insert: CadInsertTemplate): void {
    this.write([GROUP.name, this.blockName(insert.blockHeaderHandle ?? 0)]);
    const { ownedObjectsHandlers: list, firstAttributeHandle: first, endAttributeHandle: last } = insert;
    for (const handle of this.handlesOf({ list, first, last })) {
      if (this.objects.typeOf(handle) === 'ATTRIB') this.writeEntity(handle);
    }
  }

  private writeVertices(polyline: CadPolyLineTemplate): void {
    const { ownedObjectsHandlers: list, firstVertexHandle: first, lastVertexHandle: last } = polyline;
    for (const handle of this.handlesOf({ list, first, last })) {
      const type = this.objects.typeOf(handle) ?? '';
      if (dxfTypeOf(type) === 'VERTEX') this.writeEntity(handle);
      else if (type !== 'SEQEND') throw damagedAt(handle);
    }
    this.write([0, 'SEQEND']);
  }

  /** The types of the objects that were not written, by their handles. */
  private unusedTypes(): Map<number, string | undefined> {
    const handles = [...this.sections.offsets.keys()].filter((handle) => !this.seen.has(handle));
    return new Map(handles.map((handle) => [handle, this.objects.typeOf(handle)]));
  }

  /** Lines and curves that say that they are in model space or in a block that is used, which does not list them. */
  private unlisted(unused: Map<number, string | undefined>): number[] {
    return [...unused.keys()].filter((handle) => {
      const type = unused.get(handle);
      if (!type || !GEOMETRY_TAGS[type] || TEXT.test(type) || dxfTypeOf(type) === 'VERTEX') return false;
      const common = this.objects.readCommon(handle);
      return common?.entityMode === IN_MODEL_SPACE || this.blocks.has(common?.ownerHandle ?? NaN);
    });
  }
}

function decoderOf(bytes: Uint8Array): DwgDecoder {
  try {
    const sections = readSections(bytes);
    return new DwgDecoder(sections, new DwgObjects(sections));
  } catch (error) {
    // No file can cause a missing global, so that must not pass for damage.
    if (error instanceof DrawingError || error instanceof ReferenceError) throw error;
    throw new DrawingError('unreadable', [msg('dwg.damaged'), msg('dwg.recover')]);
  }
}

/** Takes a file that `isReadableDwg`. Nothing here caps time or memory: `main/dwg` does. */
export function decodeDwg(bytes: Uint8Array): DecodedDwg {
  try {
    const decoder = decoderOf(bytes);
    decoder.decode();
    return { codes: decoder.codes, values: decoder.values, warnings: decoder.warnings };
  } catch (error) {
    if (!(error instanceof DrawingError)) throw error;
    return { refusal: { code: error.code, sentences: error.sentences } };
  }
}
