// Which of a folder's files an earlier export wrote.
import { isExportName, JOB_FILE, MANIFEST_FILE, PLAN_FILE } from '../../../app/export/names';
import { digestOf } from '../digest';
import type { EarlierExport, FoundFile, Listing } from './listing';
import { parseManifest, type Manifest } from './manifest';

interface ListedFile extends FoundFile {
  listedAs: string;
  intact: boolean;
}

async function listedFiles(listing: Listing, manifest: Manifest): Promise<ListedFile[]> {
  const files: ListedFile[] = [];
  for (const [listedAs, digest] of manifest) {
    const file = await listing.find(listedAs);
    const intact = !!file && digestOf(await file.read()) === digest;
    if (file && (intact || file.name === listedAs)) files.push({ ...file, listedAs, intact });
  }
  return files;
}

/** Whether release 1, which leaves a manifest where it is, has exported another plan or job over this one. */
function isSuperseded(manifest: FoundFile, files: ListedFile[]): boolean {
  return (
    files.some(({ listedAs, intact }) => !intact && [PLAN_FILE, JOB_FILE].includes(listedAs)) &&
    files.every(({ name, stats }) => !isExportName(name) || stats.mtimeMs > manifest.stats.mtimeMs)
  );
}

async function withoutManifest(listing: Listing): Promise<EarlierExport> {
  if (!(await listing.find(PLAN_FILE))) return { intact: [], changed: [] };
  return (await import('./release-1')).release1Export(listing);
}

export async function earlierExport(listing: Listing): Promise<EarlierExport> {
  const file = await listing.find(MANIFEST_FILE);
  const manifest = parseManifest(await file?.read());
  if (!file || !manifest) return withoutManifest(listing);
  const files = await listedFiles(listing, manifest);
  const namesOf = (intact: boolean): string[] => files.filter((one) => one.intact === intact).map(({ name }) => name);
  const other = isSuperseded(file, files) ? await withoutManifest(listing) : undefined;
  const intact = new Set([file.name, ...namesOf(true), ...(other?.intact ?? [])]);
  const changed = new Set([...namesOf(false), ...(other?.changed ?? [])]);
  return { intact: [...intact], changed: [...changed].filter((name) => !intact.has(name)) };
}
