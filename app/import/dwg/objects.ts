import {
  ACadVersion,
  CadDocument,
  DwgDocumentBuilder,
  DwgObjectReader,
  DwgReaderConfiguration,
  DwgStreamReaderBase,
  DxfClassCollection,
  NotificationType,
  ObjectType,
  type CadEntityTemplate,
  type CadTemplate,
  type IDwgStreamReader,
} from '@node-projects/acad-ts';
import { msg } from '../../messages/message';
import { DrawingError } from '../drawing-error';
import { positionOf } from '../dxf/tags';
import { CRC_BYTES, isIntact } from './checksums';
import type { DwgSections } from './sections';
import { padded } from './streams';

/** R14 defines the lightweight polyline as a class, at times by this name. */
const TYPE_NAMES: Record<string, string | undefined> = { LWPLINE: 'LWPOLYLINE' };
/** The library reads some last handles that not every program writes. They are not used, and must not fail the object. */
const SLACK_BYTES = 512;
/** If none of this many objects matches its checksum, that of no other is heeded. */
const SAMPLE_OBJECTS = 50;
const NO_CLASSES = new DxfClassCollection();

export function damagedAt(handle: number): DrawingError {
  const position = positionOf({ positionUnit: 'handle', position: handle });
  return new DrawingError('unreadable', [msg('dwg.damagedAt', { position }), msg('dwg.recover')]);
}

/** The objects of a file. Each is read only when it is asked for, and from its own bytes alone. */
export class DwgObjects {
  private readonly builder: DwgDocumentBuilder;
  private readonly stream: IDwgStreamReader;
  private heedChecksums = true;

  constructor(private readonly sections: DwgSections) {
    const { version, objects, offsets, checksums } = sections;
    this.stream = DwgStreamReaderBase.getStreamHandler(version, objects);
    this.builder = new DwgDocumentBuilder(version, new CadDocument(version, false), new DwgReaderConfiguration());
    // The library tells of an object that it read only in part, and gives it all the same.
    this.builder.onNotification = (_, { notificationType, message }): void => {
      if (notificationType === NotificationType.Error) throw new Error(message);
    };
    this.heedChecksums = [...offsets.keys()].slice(0, SAMPLE_OBJECTS).some((handle) => this.locate(handle));
    checksums.note('object', this.heedChecksums);
  }

  has(handle: number | null): handle is number {
    return handle !== null && this.sections.offsets.has(handle);
  }

  /** Such as `LINE` or `POLYLINE_2D`. Undefined if the object is missing or damaged. */
  typeOf(handle: number): string | undefined {
    const number = this.locate(handle)?.type;
    if (number === undefined) return undefined;
    const name = this.sections.classes.get(number) ?? ObjectType[number] ?? String(number);
    return TYPE_NAMES[name] ?? name;
  }

  /** Undefined where the object is sound but the library cannot read it. */
  read<Template extends CadTemplate>(handle: number, type: string): Template | undefined {
    if (this.typeOf(handle) !== type) throw damagedAt(handle);
    return this.parse<Template>(handle, (reader) =>
      type === 'DBCOLOR'
        ? reader['_readDbColor']()
        : reader['_readObject'](ObjectType[type as keyof typeof ObjectType]),
    );
  }

  /** Only what all entities have: the layer, the colour and the like. */
  readCommon(handle: number): CadEntityTemplate | undefined {
    return this.parse<CadEntityTemplate>(handle, (reader) => reader['_readUnknownEntity'](null));
  }

  private locate(handle: number): { type: number; bytes: Uint8Array } | undefined {
    const { stream, sections } = this;
    const start = sections.offsets.get(handle);
    if (start === undefined) return undefined;
    try {
      stream.position = start;
      const size = stream.readModularShort();
      if (sections.version >= ACadVersion.AC1024) stream.readModularChar();
      const end = stream.position + size;
      if (end > sections.objects.length) return undefined;
      if (this.heedChecksums && !isIntact(sections.objects, start, end)) return undefined;
      return { type: stream.readObjectType(), bytes: sections.objects.subarray(start, end + CRC_BYTES) };
    } catch {
      return undefined;
    }
  }

  private parse<Template extends CadTemplate>(
    handle: number,
    read: (reader: DwgObjectReader) => Template,
  ): Template | undefined {
    const { builder } = this;
    const { version, codePage } = this.sections;
    const bytes = this.locate(handle)?.bytes;
    if (!bytes) throw damagedAt(handle);
    const stream = DwgStreamReaderBase.getStreamHandler(version, padded(bytes, SLACK_BYTES), codePage);
    const reader = new DwgObjectReader(version, builder, stream, [], new Map(), NO_CLASSES);
    // Other programs' data on an object are of no use here, so they cannot be allowed to fail it.
    reader['_readExtendedDataRecords'] = (end: number): [] => {
      reader['_objectReader'].readBytes(end - reader['_objectReader'].position);
      return [];
    };
    let template: Template;
    try {
      reader['_getEntityType'](0);
      template = read(reader);
    } catch {
      return undefined;
    } finally {
      builder.modelSpaceEntities.length = builder.paperSpaceEntities.length = 0;
    }
    if (template.cadObject.handle !== handle) throw damagedAt(handle);
    return template;
  }
}
