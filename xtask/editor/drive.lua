-- Uses `qsa lsp` as a person would: with the manual's set-up, keys and Neovim's own commands.
-- `cargo xtask editor` runs it in an empty folder, and sets MANUAL and VERDICT.

local STEP_SECONDS = 20

local PROJECT = {
  ["qsharp.json"] = { "{}" },
  ["src/Main.qs"] = {
    "import Gates.Entangle;",
    "",
    "operation Main() : Unit {",
    "    use (a, b) = (Qubit(), Qubit());",
    '    Message("🎲"); Entangle(a, b);',
    "    Adjoint Entangle(a, b);",
    "}",
  },
  ["src/Gates.qs"] = {
    "/// # Summary",
    "/// Makes a Bell pair.",
    "operation Entangle(a : Qubit, b : Qubit) : Unit is Adj {",
    "    H(a);",
    "    CNOT(a, b);",
    "}",
  },
  ["src/Coins.qs"] = { "function FlipCoin() : Unit {}" },
}

--- Lets Neovim run until a condition holds.
---@async
---@param what string
---@param holds fun(): any
local function await(what, holds)
  local deadline = os.time() + STEP_SECONDS
  while not holds() do
    assert(os.time() < deadline, "gave up waiting for " .. what)
    coroutine.yield()
  end
end

---@param buffer integer
---@return string
local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

---@param text string
---@param part string
---@return boolean
local function contains(text, part)
  return text:find(part, 1, true) ~= nil
end

--- Types keys that end in normal mode, and waits until the buffer has some text.
---@async
---@param keys string
---@param result string
local function type_keys(keys, result)
  vim.api.nvim_input(keys)
  await(result, function()
    return vim.fn.mode() == "n" and contains(text_of(0), result)
  end)
end

--- Opens a file of the project, with the cursor at the start of some text.
---@param path string
---@param text string
local function go_to(path, text)
  vim.cmd("hide buffer " .. vim.fn.bufadd(path))
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "c") > 0, path .. " lacks " .. text)
end

--- Waits until a file has exactly these errors, each as `line:byte code`.
---@async
---@param path string
---@param expected string
local function await_errors(path, expected)
  await(("errors [%s] in %s"):format(expected, path), function()
    local errors = {}
    for _, it in ipairs(vim.diagnostic.get(vim.fn.bufadd(path), { severity = 1 })) do
      table.insert(errors, ("%d:%d %s"):format(it.lnum + 1, it.col, it.code))
    end
    table.sort(errors)
    return table.concat(errors, ", ") == expected
  end)
end

--- Hovers, waits for a floating window with some text, and closes it.
---@async
---@param expected string
local function hover(expected)
  vim.lsp.buf.hover()
  await("a hover with " .. expected, function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      local is_floating = vim.api.nvim_win_get_config(window).relative ~= ""
      if is_floating and contains(text_of(vim.api.nvim_win_get_buf(window)), expected) then
        vim.api.nvim_win_close(window, true)
        return true
      end
    end
    return false
  end)
end

--- Goes to a definition, which must be in a file of this name.
---@async
---@param file string
---@param word string
local function jump(file, word)
  vim.lsp.buf.definition()
  await(word .. " in " .. file, function()
    return vim.fn.expand("%:t") == file and vim.fn.expand("<cword>") == word
  end)
end

--- Runs the manual's first Lua block on a Neovim that is new enough for it, and else its second.
local function set_up_as_in_manual()
  local blocks = {}
  for block in table.concat(vim.fn.readfile(vim.env.MANUAL), "\n"):gmatch("```lua\n(.-)```") do
    table.insert(blocks, block)
  end
  assert(loadstring(blocks[vim.fn.has("nvim-0.11") == 1 and 1 or 2]))()
end

---@class Step
---@field name string
---@field run async fun()

---@type Step[]
local STEPS = {
  {
    name = "open a project",
    run = function()
      vim.fn.mkdir("src")
      for path, lines in pairs(PROJECT) do
        vim.fn.writefile(lines, path)
      end
      set_up_as_in_manual()
      go_to("src/Main.qs", "Main")
      await("the server", function()
        return (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
      end)
    end,
  },
  {
    name = "see an error come and go",
    run = function()
      go_to("src/Main.qs", "Entangle(")
      type_keys("aX<Esc>", "EXntangle")
      await_errors("src/Main.qs", "5:21 unresolved-name")
      type_keys("x", '"); Entangle')
      await_errors("src/Main.qs", "")
    end,
  },
  {
    name = "hover",
    run = function()
      go_to("src/Main.qs", "Entangle(")
      hover("Makes a Bell pair")
      go_to("src/Main.qs", "Adjoint")
      hover("Adjoint CNOT(a, b);")
    end,
  },
  {
    name = "jump to another file",
    run = function()
      go_to("src/Main.qs", "Entangle(")
      jump("Gates.qs", "Entangle")
    end,
  },
  {
    name = "see an error come and go in another file",
    run = function()
      go_to("src/Gates.qs", "is Adj")
      type_keys("wcwCtl<Esc>", "is Ctl")
      await_errors("src/Main.qs", "6:12 missing-functor")
      type_keys("ciwAdj<Esc>", "is Adj")
      await_errors("src/Main.qs", "")
    end,
  },
  {
    name = "jump into the standard library, and hover there",
    run = function()
      go_to("src/Gates.qs", "CNOT")
      jump("Std.Intrinsic.qs", "CNOT")
      hover("operation CNOT(")
    end,
  },
  {
    name = "complete",
    run = function()
      go_to("src/Main.qs", "Adjoint")
      vim.api.nvim_input("oCoins.Fli<C-x><C-o>")
      await("the completion", function()
        return contains(text_of(0), "Coins.FlipCoin")
      end)
      type_keys("();<Esc>", "Coins.FlipCoin();")
    end,
  },
  {
    name = "rename",
    run = function()
      go_to("src/Main.qs", "Entangle(")
      vim.lsp.buf.rename("Link")
      await("the new name", function()
        return contains(text_of(vim.fn.bufadd("src/Gates.qs")), "operation Link(")
          and contains(text_of(0), 'Message("🎲"); Link(a, b);')
      end)
      vim.cmd("silent wall")
      local report = vim.fn.system({ "qsa", "check" })
      assert(vim.v.shell_error == 0, report)
    end,
  },
}

local script = coroutine.create(function()
  for _, step in ipairs(STEPS) do
    step.run()
    io.stdout:write("ok: ", step.name, "\n")
  end
  io.stdout:write(#STEPS, " passed, 0 failed\n")
  vim.fn.writefile({}, vim.env.VERDICT)
end)

-- The script runs from timers, so that Neovim reads keys and messages between its turns.
local function resume()
  local is_sound, failure = coroutine.resume(script)
  if not is_sound then
    io.stderr:write("\nFAILED: ", debug.traceback(script, tostring(failure)), "\n")
    io.stderr:write(text_of(0), "\n", vim.inspect(vim.diagnostic.get()), "\n")
    vim.cmd("cquit")
  elseif coroutine.status(script) == "dead" then
    vim.cmd("qall!")
  else
    vim.defer_fn(resume, 10)
  end
end

vim.defer_fn(resume, 0)
