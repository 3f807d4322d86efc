-- For wrk: asks for the matches of 50,000 racks in turn, each six tiles from an English bag and a blank.
local letters = "aaaaaaaaabbccddddeeeeeeeeeeeeffggghhiiiiiiiiijkllllmmnnnnnnooooooooppqrrrrrrssssttttttuuuuvvwwxyyz"
local requests, sent = {}, 0

function init()
  math.randomseed(1)
  local bag = {}
  for letter in letters:gmatch(".") do bag[#bag + 1] = letter end
  for number = 1, 50000 do
    for drawn = 1, 6 do
      local other = math.random(drawn, #bag)
      bag[drawn], bag[other] = bag[other], bag[drawn]
    end
    requests[number] = wrk.format("GET", "/api/v1/matches/" .. table.concat(bag, "", 1, 6) .. "_")
  end
end

function request()
  sent = sent % #requests + 1
  return requests[sent]
end
