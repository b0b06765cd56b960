function paretocheck_host(file, name)
% Answers the adapter protocol for one function, which it calls with the code that the harness wrote.
% It keeps to what MATLAB and Octave share, but for the lines that ask which it is. Only Octave is tested.
  in_octave = exist('OCTAVE_VERSION', 'builtin') > 0;
  if in_octave
    crash_dumps_octave_core(false);
    sigterm_dumps_octave_core(false);
    sighup_dumps_octave_core(false);
  end
  state = struct('target', [], 'call', '', 'want', [], 'want_text', '', 'objectives', 0);
  while true
    try
      line = input('', 's');
    catch
      return
    end
    if isempty(line)
      return
    end
    try
      if strncmp(line, '{"op":"add"', 11)
        reply = answer_add(state, line);
      elseif strncmp(line, '{"op":"reset"', 13)
        state = after_reset(state, line);
        reply = '{"ok":true}';
      elseif strncmp(line, '{"op":"hello"', 13)
        [state.target, reply] = load_target(file, name);
      else
        reply = '{"ok":true}';
      end
    catch problem
      usage = mat2str(strcmp(problem.identifier, 'paretocheck:usage'));
      reply = ['{"error":' json_text(describe(problem)) ',"usage":' usage ',' kind_fields(problem) '}'];
    end
    % The function may have printed half a line.
    fprintf('\n%s\n', reply);
    if in_octave
      fflush(stdout);
    end
  end
end

function state = after_reset(state, line)
  start = strfind(line, ',"want":');
  if isempty(start)
    error('paretocheck:usage', 'MATLAB code is judged as a function, and not as an archive.');
  end
  % Reading JSON is slow here, and most cases want what the one before did.
  text = line(start(end) + 8:end - 1);
  if ~strcmp(text, state.want_text)
    state.want = json_value(text);
    state.want_text = text;
  end
  state.objectives = sscanf(line(strfind(line, '"objectives":') + 13:end), '%d', 1);
  values = [code_in(line, 'values') char(10)];
  state.call = [values code_in(line, 'call')];
  called([values code_in(line, 'setUp')], [], 0);
end

function code = code_in(line, field)
  escaped = regexp(line, ['"' field '":"((?:[^"\\]++|\\.)*+)"'], 'tokens', 'once');
  code = sprintf(strrep(escaped{1}, '%', '%%'));
end

function reply = answer_add(state, line)
  % sscanf is exact, where jsondecode may miss the last digit.
  text = strrep(line(22:strfind(line, ']]')), '"Infinity"', 'Inf');
  text = strrep(text, '"-Infinity"', '-Inf');
  rows = sum(text == ']');
  text(text == '[' | text == ']' | text == ',') = ' ';
  points = zeros(0, state.objectives);
  if rows > 0
    points = reshape(sscanf(strrep(text, '"', ''), '%f'), [], rows)';
  end
  if ~isfield(state.want, 'explore')
    outputs = called(state.call, points, outputs_needed(state.want.show));
    parts = cellfun(@(path) shown_output(outputs, path), state.want.show, 'UniformOutput', false);
    reply = ['{"answer":[' strjoin(parts, ',') ']}'];
    return
  end
  % While a convention is being learned, an error is an answer like any other. Later outputs may be left unset.
  for count = state.target.outputs:-1:1
    try
      reply = ['{"answer":{".returned":' shown_output(called(state.call, points, count), {}) '},"missing":[]}'];
      return
    catch problem
      reply = ['{"answer":null,"missing":[],"thrown":' json_text(describe(problem)) ',' kind_fields(problem) '}'];
    end
  end
end

function text = kind_fields(problem)
% Octave has one error for a function that it lacks and for a variable that was not set. Only the second is a fault.
  name = regexp(problem.message, '^''(\w+)'' undefined', 'tokens', 'once');
  lacking = false;
  if strcmp(problem.identifier, 'Octave:undefined-function') && ~isempty(name) && exist(problem.stack(1).file, 'file')
    code = fileread(problem.stack(1).file);
    word = ['(?<![\w.])' name{1} '(?!\w)'];
    is_called = ~isempty(regexp(code, [word '\s*\(|@' word], 'once'));
    is_set = ~isempty(regexp(code, ['(^|[\n;,])\s*(\[[^\]\n]*' word '[^\]\n]*\]|' word '[^=\n;]*)\s*=[^=]'], 'once'));
    lacking = is_called && ~is_set;
  end
  text = ['"setup":' mat2str(lacking) ',"refused":' mat2str(is_refusal(problem))];
end

function refused = is_refusal(problem)
% The subject raised it on purpose: its own line has a call of error or assert.
  refused = false;
  for frame = reshape(problem.stack, 1, [])
    if exist(frame.file, 'file') && frame.line > 0 && ~strncmp(frame.file, matlabroot, numel(matlabroot))
      lines = strsplit(fileread(frame.file), char(10), 'CollapseDelimiters', false);
      refused = ~isempty(regexp(lines{frame.line}, '\<(error|assert)\s*\(', 'once'));
      return
    end
  end
end

function count = outputs_needed(paths)
  count = 1;
  for k = 1:numel(paths)
    count = max([count, sscanf(paths{k}{1}, '#output %d')]);
  end
end

function answer = called(code, points, count)
  answer = cell(1, count);
  eval(code);
end

function text = describe(problem)
  text = problem.message;
  here = fileparts(mfilename('fullpath'));
  for k = 1:numel(problem.stack)
    frame = problem.stack(k);
    if ~isempty(frame.file) && ~strncmp(frame.file, here, numel(here))
      text = sprintf('%s\n  File "%s", line %d, in %s', text, frame.file, frame.line, frame.name);
    end
  end
end
