import { mkdir, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import XmlBuilder from 'fast-xml-builder'
import { namespaceOf } from '../game/resourceId'
import type { TestResult } from '../simulator/tests/verdict'
import { CliError, errorCode, located, printable } from './command'

export async function writeReport(path: string, results: readonly TestResult[]): Promise<void> {
  const xml = junitReport(results)
  try {
    await mkdir(dirname(path), { recursive: true })
    await writeFile(path, xml)
  } catch (error) {
    throw new CliError(`The report cannot be written to "${path}" (${errorCode(error)}).`)
  }
}

/** An unsupported test is skipped. So is an optional one that failed, which must not fail a build. */
function junitReport(results: readonly TestResult[]): string {
  const outcomes = results.map(outcomeOf)
  const counts = {
    '@_name': 'packwright',
    '@_tests': results.length,
    '@_failures': outcomes.filter((outcome) => outcome === 'failure').length,
    '@_errors': 0,
    '@_skipped': outcomes.filter((outcome) => outcome === 'skipped').length,
  }
  const testcase = results.map((result) => {
    const outcome = outcomeOf(result)
    const { id, at } = result
    const message = legal(located(result))
    return {
      '@_classname': namespaceOf(id),
      '@_name': legal(id),
      ...(at && { '@_file': legal(at.address), '@_line': at.line }),
      ...(outcome && { [outcome]: { '@_message': message, '#text': message } }),
    }
  })
  const builder = new XmlBuilder({
    ignoreAttributes: false,
    format: true,
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  })
  return builder.build({
    '?xml': { '@_version': '1.0', '@_encoding': 'UTF-8' },
    testsuites: { ...counts, testsuite: { ...counts, testcase } },
  })
}

function outcomeOf({ status, isOptional }: TestResult): 'failure' | 'skipped' | undefined {
  if (status === 'passed') return undefined
  return status === 'failed' && !isOptional ? 'failure' : 'skipped'
}

/** XML has no way to write these characters, not even as entities. */
function legal(text: string): string {
  return printable(text).replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
}
