import { expect, test } from 'vitest'
import { playing } from '../../testing/playing'

test.each([
  ['integer {type:div,left:-7,right:2}', -3],
  ['integer {type:floor_div,left:-7,right:2}', -4],
  ['integer {type:mod,left:-7,right:2}', -1],
  ['integer {type:floor_mod,left:-7,right:2}', 1],
  ['integer {type:avg,inputs:[-2,-1]}', -1],
  ['integer {type:add,inputs:[2147483647,1,-1]}', 2_147_483_647],
  ['integer {type:add,inputs:[2147483647,1]}', 'failed'],
  ['integer {type:div,left:1,right:0}', 'failed'],
  ['integer {type:pow,base:0,exponent:0}', 'failed'],
  ['integer {type:pow,base:3,exponent:19}', 1_162_261_467],
  ['integer {type:from_float,input:-2.7}', -2],
  ['integer {type:mul,inputs:["demo:six",7]}', 42],
  ['integer {type:max,inputs:"#demo:all"}', 6],
  ['integer {type:score,target:this,score:none,fallback:4}', 4],
  ['integer {type:storage,storage:"demo:a",path:"b[1]"}', 8],
  [
    'integer {type:conditional,condition:{type:int_value_check,value:2,test:{min:3}},on_true:1,on_false:5}',
    5,
  ],
  ['integer {type:weighted_list,distribution:[{data:1,weight:0},{data:2,weight:3}]}', 2],
  ['float {type:from_int,input:16777217}', 16_777_216],
  ['float -0.5', -1],
  ['float {type:round,input:-1.5}', -1],
  ['float {type:length,inputs:[3,4]} 10', 50],
  ['float {type:cos,input:0} 1000', 1000],
  ['float {type:sqrt,input:-1}', 'failed'],
  ['float {type:enchantment_level,amount:1}', undefined],
])('compute %s gives %s', (words, result) => {
  const { run, logged } = playing({
    'context_int_provider demo:six': { type: 'constant', value: 6 },
    'tag/context_int_provider demo:all': { values: ['demo:six'] },
  })
  run('data modify storage demo:a b set value [7,8]')
  expect(run(`compute default ${words}`)).toBe(result)
  expect(logged('notSimulated')).toHaveLength(result === undefined ? 1 : 0)
})

test('data takes a computed float as it is', () => {
  const { run } = playing()
  run('data modify storage demo:a b set compute default float {type:div,left:1,right:4}')
  expect(run('execute if data storage demo:a {b:0.25f}')).toBe(1)
})
