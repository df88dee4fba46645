import { Moon, Sun } from 'lucide-react'
import type { ReactElement } from 'react'
import { setDark, useIsDark } from '../../store/theme'
import { IconButton } from '../kit/Button'

export function ThemeButton(): ReactElement {
  const isDark = useIsDark()
  return (
    <IconButton
      icon={isDark ? Sun : Moon}
      label={`Switch to ${isDark ? 'light' : 'dark'} theme`}
      onPress={() => setDark(!isDark)}
    />
  )
}
