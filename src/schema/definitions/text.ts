export { dialog, storedText, textComponent, textStyle } from './itemsAndText'
