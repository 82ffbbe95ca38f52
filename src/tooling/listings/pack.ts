import { readFileSync } from 'node:fs';
import type { PackedFiles } from '../../lib/listings/packed.ts';
import { colour } from './colour.ts';
import { checkLabels, isGuarded, readCpp } from './cpp.ts';
import { filesIn, isPart, listingNameOf, partsOf } from './files.ts';
import { readRoutine } from './typescript.ts';

/** Every listing, coloured. Throws where two routines share a name, or a C++ file does not fit its routine. */
export async function packListings(routineFolders: string[], cppFolder: string): Promise<PackedFiles> {
  const files: PackedFiles = {};
  for (const path of routineFolders.flatMap((folder) => filesIn(folder, /\.ts$/))) {
    if (isPart(path)) continue;
    const [source, ...shared] = [path, ...partsOf(path)].map((file) => readFileSync(file, 'utf8'));
    const listing = await readRoutine(source, shared).catch((cause: Error) => {
      throw new Error(`${path} cannot be made into a listing. ${cause.message}`, { cause });
    });
    if (!listing) continue;
    const name = listingNameOf(path);
    if (name in files) throw new Error(`Two routines are named ${name}. Rename ${path} or the other.`);
    files[name] = { ...listing, code: await colour(listing.code, 'typescript') };
  }
  const paths = filesIn(cppFolder, /\.(cpp|h)$/);
  const sources = new Map(paths.map((path) => [listingNameOf(path), readFileSync(path, 'utf8')]));
  for (const [name, source] of sources) {
    const listing = readCpp(source);
    listing.needs = listing.needs.map(listingNameOf);
    const unfit = listing.needs.find((need) => !isGuarded(sources.get(need) ?? ''));
    if (unfit) throw new Error(`${name} includes ${unfit}, which must exist and have an #ifndef guard.`);
    if (name.endsWith('.cpp')) {
      checkLabels(name, listing.marks, files[`${name.split('.')[0]}.ts`]?.marks);
      files[name] = { ...listing, code: await colour(listing.code, 'cpp') };
    } else {
      // A header is only copied, never shown.
      files[name] = { code: listing.code, needs: listing.needs };
    }
  }
  return files;
}
