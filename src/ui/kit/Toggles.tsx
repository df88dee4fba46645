import { Check } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import {
  Checkbox as AriaCheckbox,
  Switch as AriaSwitch,
  ToggleButton,
  ToggleButtonGroup,
} from 'react-aria-components'
import type { Option } from './Select'
import css from './Toggles.module.css'

interface ToggleProps {
  readonly isSelected: boolean
  readonly onChange: (isSelected: boolean) => void
  readonly isDisabled?: boolean
  readonly children: ReactNode
}

export function Switch({ children, ...props }: ToggleProps): ReactElement {
  return (
    <AriaSwitch {...props} className={css.toggle}>
      <span className={css.track} />
      {children}
    </AriaSwitch>
  )
}

export function Checkbox({ children, ...props }: ToggleProps): ReactElement {
  return (
    <AriaCheckbox {...props} className={css.toggle}>
      <span className={css.box}>{props.isSelected && <Check aria-hidden />}</span>
      {children}
    </AriaCheckbox>
  )
}

interface SegmentedProps<Value extends string> {
  readonly label: string
  readonly options: readonly Option<Value>[]
  readonly value: Value | undefined
  readonly onChange: (value: Value) => void
}

/** Two to four choices, all in view. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactElement {
  const { label, options, value, onChange } = props
  return (
    <ToggleButtonGroup
      aria-label={label}
      disallowEmptySelection
      selectedKeys={value === undefined ? [] : [value]}
      onSelectionChange={(keys) => {
        const option = options.find((each) => keys.has(each.value))
        if (option && option.value !== value) onChange(option.value)
      }}
      className={css.segmented}
    >
      {options.map((option) => (
        <ToggleButton key={option.value} id={option.value} className={css.segment}>
          {option.label}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  )
}
