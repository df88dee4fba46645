export class Difficulty {
  name = 'normal'
}
