import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { pathOf, type Listing, type Part } from '../../lib/workshop/tools/manifest.ts';
import { writeWhole } from '../write-whole.ts';

const PART_SIZE = 2 ** 21;
const HASH_LENGTH = 20;

/** Cuts files into gzipped parts, which it writes under `site` unless they are there already. */
export async function pack(
  folder: string,
  names: string[],
  site: string,
  partSize = PART_SIZE,
): Promise<Listing> {
  const listing: Listing = {};
  for (const name of names) {
    const bytes = readFileSync(join(folder, name));
    const slices = Array.from({ length: Math.ceil(bytes.length / partSize) }, (_, index) =>
      bytes.subarray(index * partSize, (index + 1) * partSize),
    );
    listing[name] = await Promise.all(slices.map((slice) => packPart(slice, site)));
  }
  return listing;
}

async function packPart(slice: Buffer, site: string): Promise<Part> {
  const hash = createHash('sha256').update(slice).digest('hex').slice(0, HASH_LENGTH);
  const file = join(site, pathOf({ hash }));
  if (!existsSync(file)) writeWhole(file, await promisify(gzip)(slice));
  return { hash, size: slice.length, packed: statSync(file).size };
}
