import { parseArgs } from 'node:util'
import { conversionEdit } from '../convert/conversionEdit'
import type { Conversion } from '../convert/convertPack'
import { taskLines, tasksInWords } from '../convert/groupTasks'
import { EditError } from '../pack/edit'
import { CliError, countFiles, EXIT_FINE, printable, type Command } from './command'
import { loadGame, parseGame } from './loadGame'
import { onePack, openPackAt, PACK_OPTIONS } from './packOptions'
import { requireZipName, saveZip } from './saveZip'

export const convertCommand: Command = {
  usage: 'convert PACK [--from VERSION] --to VERSION -o OUT.zip [--lib PACK]... [--json]',
  summary: 'Write the pack as a zip for another version, and list what needs a person.',
  async run(args, { out, err }) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        from: { type: 'string' },
        to: { type: 'string' },
        output: { type: 'string', short: 'o' },
        lib: PACK_OPTIONS.lib,
        json: { type: 'boolean' },
      },
    })
    const source = onePack(positionals, convertCommand)
    const [from, to] = [parseGame(values.from, '--from'), parseGame(values.to, '--to')]
    const { output, lib } = values
    if (!to || !output) throw new CliError(`Give --to and -o: packwright ${convertCommand.usage}`)
    requireZipName(output)
    const pack = await openPackAt(source, { game: from, lib, output }, { err })
    const { convertPack } = await import('../convert/convertPack')
    const conversion = await convertPack(pack, { to }, loadGame).catch((error: unknown) => {
      throw error instanceof EditError ? new CliError(error.message) : error
    })
    pack.apply(conversionEdit(pack, conversion).changes)
    await saveZip(output, new Map(Array.from(pack.files, ([path, { bytes }]) => [path, bytes])))
    out(values.json ? asJson(conversion) : readable(conversion, output))
    return EXIT_FINE
  },
}

function asJson({ from, to, files, tasks, remarks }: Conversion): string {
  const changed = files.map(({ path, oldPath }) => ({ file: path, from: oldPath }))
  const needsPerson = tasks.map(({ path, line, message }) => ({ file: path, line, message }))
  return JSON.stringify({ from, to, changed, needsPerson, remarks }, undefined, 2)
}

function readable({ from, to, files, tasks, remarks }: Conversion, output: string): string {
  const summary = `Wrote ${output}, converted from ${from} to ${to}: ${countFiles(files.length)} changed, and ${tasksInWords(tasks)}.`
  return taskLines(tasks).concat(remarks, summary).map(printable).join('\n')
}
