import { Bug, Play } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { macroVariables, readLines } from '../../mcfunction/lines'
import { runFunction } from '../../store/debug'
import { openPack } from '../../store/openPack'
import { withSession } from '../../store/play'
import { show } from '../../store/route'
import { quoteSnbt, snbtKey } from '../../syntax/snbtFormat'
import { Button, IconButton } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Hint, Row } from '../kit/Layout'
import { TextField } from '../kit/TextField'

interface RunButtonProps {
  readonly id: string
  readonly path: string
  readonly isTest: boolean
}

/** By variable name, so that a second run starts from the first one's values. */
const lastValues = new Map<string, string>()

export function RunButton({ id, path, isTest }: RunButtonProps): ReactElement {
  const [asking, setAsking] = useState<{ variables: string[]; isStepping: boolean }>()
  const start = (isStepping: boolean): void => {
    const lines = readLines(openPack().pack.files.get(path)?.text ?? '')
    const variables = [...new Set(lines.flatMap(macroVariables).map(({ name }) => name))]
    if (variables.length > 0) setAsking({ variables, isStepping })
    else void runFunction(`function ${id}`, isStepping)
  }
  const runTest = (): void => {
    void withSession((api) => api.runTests(id))
    show('play', 'tests')
  }
  if (isTest) {
    return (
      <Button icon={Play} onPress={runTest}>
        Run test
      </Button>
    )
  }
  return (
    <Row gap={2}>
      <Button icon={Play} aria-label="Run this function" onPress={() => start(false)}>
        Run
      </Button>
      <IconButton icon={Bug} label="Step through this function" onPress={() => start(true)} />
      {asking && <ArgumentsDialog id={id} {...asking} onClose={() => setAsking(undefined)} />}
    </Row>
  )
}

interface ArgumentsDialogProps {
  readonly id: string
  readonly variables: readonly string[]
  readonly isStepping: boolean
  readonly onClose: () => void
}

function ArgumentsDialog({
  id,
  variables,
  isStepping,
  onClose,
}: ArgumentsDialogProps): ReactElement {
  const [values, setValues] = useState(() => new Map(lastValues))
  const run = (): void => {
    const { version } = openPack().pack
    // A macro inserts a string raw, so quoting gives each variable just the text that was typed.
    const entries = variables.map(
      (name) => `${snbtKey(name, version)}:${quoteSnbt(values.get(name) ?? '', version)}`,
    )
    for (const [name, value] of values) lastValues.set(name, value)
    onClose()
    void runFunction(`function ${id} {${entries.join(',')}}`, isStepping)
  }
  return (
    <Dialog title={`Run ${id}`} onClose={onClose} submit={{ label: 'Run', run }}>
      <Hint>This is a macro function. Type the text to put in place of each variable.</Hint>
      {variables.map((name, index) => (
        <TextField
          key={name}
          code
          autoFocus={index === 0}
          label={`$(${name})`}
          value={values.get(name) ?? ''}
          onChange={(text) => setValues(new Map(values).set(name, text))}
        />
      ))}
    </Dialog>
  )
}
