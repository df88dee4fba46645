import clsx from 'clsx'
import { ChevronDown } from 'lucide-react'
import type { ReactElement } from 'react'
import {
  Select as AriaSelect,
  Button,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
  SelectValue,
} from 'react-aria-components'
import field from './field.module.css'
import list from './list.module.css'

export interface Option<Value extends string = string> {
  readonly value: Value
  readonly label: string
  readonly detail?: string
}

interface SelectProps<Value extends string> {
  readonly label: string
  readonly hideLabel?: boolean
  readonly options: readonly Option<Value>[]
  readonly value: Value | undefined
  readonly onChange: (value: Value) => void
  readonly placeholder?: string
  readonly className?: string
}

/** For short lists. Long ones need the search of `Picker`. */
export function Select<Value extends string>(props: SelectProps<Value>): ReactElement {
  const { label, hideLabel, options, value, onChange, placeholder = 'Choose…', className } = props
  return (
    <AriaSelect
      aria-label={hideLabel ? label : undefined}
      value={value ?? null}
      onChange={(key) => {
        const option = options.find((each) => each.value === key)
        if (option) onChange(option.value)
      }}
      className={clsx(field.field, className)}
    >
      {!hideLabel && <Label className={field.label}>{label}</Label>}
      <Button className={field.trigger}>
        <SelectValue className={field.value}>
          {options.find((option) => option.value === value)?.label ?? value ?? placeholder}
        </SelectValue>
        <ChevronDown aria-hidden />
      </Button>
      <Popover offset={4} className={list.popover}>
        <ListBox className={list.list}>
          {options.map((option) => (
            <ListBoxItem
              key={option.value}
              id={option.value}
              textValue={option.label}
              className={list.item}
            >
              {option.label}
              {option.detail && <span className={list.detail}>{option.detail}</span>}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </AriaSelect>
  )
}
