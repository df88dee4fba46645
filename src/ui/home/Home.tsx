import { useState, type ReactElement } from 'react'
import { Button } from '../kit/Button'
import { NewPackDialog } from './NewPackDialog'

export function Home(): ReactElement {
  const [isCreating, setCreating] = useState(false)
  return (
    <main>
      <Button onPress={() => setCreating(true)}>New pack</Button>
      {isCreating && <NewPackDialog onClose={() => setCreating(false)} />}
    </main>
  )
}
