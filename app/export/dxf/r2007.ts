import Drawing from 'dxf-writer';
import type { Point } from '../../geometry/types';
import { LAYERS, type RunDrawing } from './entities';

export function r2007Text({ entities, extent }: RunDrawing): string {
  const drawing = new Drawing().setUnits('Millimeters');
  drawing.header('MEASUREMENT', [[70, 1]]);
  drawing.header('EXTMIN', [
    [10, extent.minX],
    [20, extent.minY],
    [30, 0],
  ]);
  drawing.header('EXTMAX', [
    [10, extent.maxX],
    [20, extent.maxY],
    [30, 0],
  ]);
  for (const [name, colour] of Object.entries(LAYERS)) drawing.addLayer(name, colour, 'CONTINUOUS');
  for (const entity of entities) {
    drawing.setActiveLayer(entity.layer);
    switch (entity.kind) {
      case 'polyline':
        // The library writes a third value as the bulge, which its types leave out.
        drawing.drawPolyline(entity.vertices as Point[], entity.closed);
        break;
      case 'circle':
        drawing.drawCircle(...entity.at, entity.radius);
        break;
      case 'point':
        drawing.drawPoint(...entity.at);
        break;
      case 'text':
        drawing.drawText(...entity.at, entity.height, 0, entity.text, entity.centred ? 'center' : 'left');
    }
  }
  return `${drawing.toDxfString()}\n`;
}
