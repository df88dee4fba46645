export { storedText, textComponent } from './itemsAndText'
