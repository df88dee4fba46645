#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { errorCode } from './command'
import { runCli } from './runCli'

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error
})

// A check is over before inlining pays for itself: compiling with it costs a quarter of the CPU time.
if (process.argv[2] === 'check') setFlagsFromString('--no-turbo-inlining')

process.exitCode = await runCli(process.argv.slice(2), {
  out: (line) => process.stdout.write(`${line}\n`),
  err: (line) => process.stderr.write(`${line}\n`),
})
