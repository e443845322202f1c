import { groupBy } from '../../common/lists';
import { msg } from '../../messages/message';
import type { ImportLog } from '../log';
import { inQuotes } from '../names';
import type { ContourNode, ContourTree } from './tree';

function layerOf({ loop }: ContourNode): string {
  return loop.layer.toUpperCase();
}

/**
 * Points out contours that lie on another layer than their outline, since those may be meant as marks. `cutting` is
 * the layers that are known to be cut, in upper case.
 */
export function warnOfOtherLayers({ contours }: ContourTree, cutting: Set<string>, log: ImportLog): void {
  const holes = contours
    .filter(({ depth }) => depth % 2 === 0)
    .flatMap((outline) => outline.children.filter((hole) => layerOf(hole) !== layerOf(outline)));
  // Parts may well have a layer each, unless the drawing has one for cutting.
  const outermost = contours.filter(({ depth }) => depth === 0);
  const beside = outermost.some((outline) => cutting.has(layerOf(outline))) ? outermost : [];
  const others = [...holes, ...beside].filter((contour) => !cutting.has(layerOf(contour)));
  if (others.length === 0) return;
  const layers = groupBy(others, layerOf).map(([{ loop }]) => inQuotes(loop.layer));
  const places = others.map(({ loop }) => loop.segments[0].from);
  const sentences = [
    msg('drawing.warning.otherLayers', { ...log.tally(places), layers }),
    msg('drawing.remedy.setLayer'),
  ];
  log.warn('other-layer', sentences, places);
}
