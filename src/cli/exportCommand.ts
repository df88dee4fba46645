import { parseArgs } from 'node:util'
import { Pack } from '../pack/pack'
import { CliError, EXIT_FINE, printable, type Command } from './command'
import { loadGame } from './loadGame'
import { loadPack } from './loadPack'
import { requireZipName, saveZip } from './saveZip'

export const exportCommand: Command = {
  usage: 'export PACK -o OUT.zip [--release]',
  summary:
    'Write the pack as a zip that the game loads; with --release, without comments and tests.',
  async run(args, { out, err }) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { output: { type: 'string', short: 'o' }, release: { type: 'boolean' } },
    })
    const [source] = positionals
    if (!source || positionals.length > 1 || !values.output) {
      throw new CliError(`Give one pack and one output: packwright ${exportCommand.usage}`)
    }
    requireZipName(values.output)
    const { files: all, notices } = await loadPack(source, values.output)
    const files = values.release ? await toRelease(all) : all
    for (const notice of notices) err(printable(notice))
    await saveZip(values.output, files)
    out(`Wrote ${values.output} (${files.size} ${files.size === 1 ? 'file' : 'files'}).`)
    return EXIT_FINE
  },
}

async function toRelease(files: ReadonlyMap<string, Uint8Array>): Promise<Map<string, Uint8Array>> {
  const { releaseFiles } = await import('../release/releaseFiles')
  const release = await releaseFiles(Pack.fromBytes(files).files, loadGame)
  return new Map(Array.from(release, ([path, { bytes }]) => [path, bytes]))
}
