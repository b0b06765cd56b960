function [target, hello] = load_target(file, name)
% Finds the function, and describes it to the harness.
  [folder, stem] = fileparts(file);
  addpath(folder);
  code = code_in(file);
  pattern = '(?:^|\n)\s*function\s+(?:(?<outputs>\[[^\]]*\]|\w+)\s*=\s*)?(?<name>\w+)[ \t]*(?<inputs>\([^)]*\))?';
  defined = regexp(code, pattern, 'names');
  if numel(defined) == 1 && iscell(defined.name)
    defined = struct('outputs', defined.outputs, 'name', defined.name, 'inputs', defined.inputs);
  end
  names = {defined.name};
  is_function_file = ~isempty(regexp(code, '^\s*function\s', 'once'));
  loaded_by = 'null';
  if is_function_file && (isempty(name) || strcmp(name, stem))
    % A file's first function goes by the name of the file.
    [name, chosen] = deal(stem, 1);
  else
    if isempty(name) && numel(names) == 1
      name = names{1};
    end
    chosen = find(strcmp(names, name), 1);
    if isempty(chosen)
      error('paretocheck:usage', 'Name a function as %s.m:NAME; it defines: %s.', stem, strjoin(names, ', '));
    end
    how = way_to_load(code, is_function_file);
    if strcmp(how, 'as a script') && strcmp(getenv('PARETOCHECK_GUARDED_BY'), 'copy')
      [target, hello] = deal([], '{"needsProtection":true,"error":"It runs a script."}');
      return
    end
    define_all(file, how);
    loaded_by = json_text(how);
  end
  inputs = regexp(defined(chosen).inputs, '[A-Za-z~]\w*', 'match');
  outputs = regexp(defined(chosen).outputs, '\w+', 'match');
  target = struct('outputs', max(1, numel(outputs)));

  named = inputs(~strcmp(inputs, 'varargin'));
  parameter = @(one) ['{"name":' json_text(one) ',"optional":false,"default":null,"annotation":"","keyword":false}'];
  signature = sprintf('{"name":%s,"parameters":[%s],"opaque":%s}', json_text(name), ...
                      strjoin(cellfun(parameter, named, 'UniformOutput', false), ','), mat2str(isempty(named)));
  fields = strjoin(cellfun(@json_text, fields_in(code, folder), 'UniformOutput', false), ',');
  files = dir(fullfile(folder, '*.m'));
  beside = regexprep({files.name}, '\.m$', '');
  functions = strjoin(cellfun(@json_text, beside, 'UniformOutput', false), ',');
  outline = ['{"language":"octave","target":' signature ',"isClass":false,"classes":[],"path":[' json_text(name) '],' ...
             '"loadedBy":' loaded_by ',' ...
             '"containers":["array"],"imported":[],"functions":[' functions '],"fields":[' fields ']}'];
  hello = ['{"protocol":1,"exact":true,"as":"filter","name":' json_text(name) ',"outline":' outline '}'];
end

function how = way_to_load(code, is_function_file)
% A function sees none of a script's variables, unless they are global.
  how = 'in part';
  if is_function_file
    how = 'as text';
  elseif ~isempty(regexp(code, '\<(global|evalin|getenv)\>', 'once'))
    how = 'as a script';
  end
end

function define_all(file, how)
% Octave lets a script define functions, which reaches those that a file would keep to itself.
  if strcmp(how, 'as text')
    eval(sprintf('1;\n%s', fileread(file)));
    return
  end
  rest = define_functions(file);
  if strcmp(how, 'in part')
    cellfun(@(line) eval(line, ''), rest(strncmp(strtrim(rest), 'addpath', 7) | strncmp(strtrim(rest), 'pkg load', 8)));
  elseif strcmp(getenv('PARETOCHECK_GUARDED_BY'), 'hooks')
    error('%s', ['Its functions share variables with the script, which we run only under Landlock or bubblewrap. ' ...
                 'Move the functions into files of their own, or set PARETOCHECK_PROTECTION=none.']);
  else
    run_lines(rest, file);
  end
end

function run_lines(lines, file)
% The script has a workspace of its own, which it may clear.
  before = cd(fileparts(file));
  back = onCleanup(@() cd(before));
  try
    evalin('base', strjoin(regexprep(lines, '^\s*clear\s+all\>', 'clear'), char(10)));
  catch problem
    error('%s sets global variables, and could not run: %s', file, problem.message);
  end
end

function code = code_in(file)
  code = fileread(file);
  code(code > 127) = ' ';
  code = regexprep(code, {'(^|\n)\s*[%#]\{.*?\n\s*[%#]\}', '\.\.\.[^\n]*\n', '[%#][^\n]*'}, {'\n', ' ', ''});
end

function fields = fields_in(code, folder)
% An error does not say which field was missing, so they are read off the source, and off the files that it calls.
  words = unique(regexp(code, '[A-Za-z]\w*', 'match'));
  for k = 1:numel(words)
    neighbour = fullfile(folder, [words{k} '.m']);
    if exist(neighbour, 'file')
      code = [code ' ' code_in(neighbour)];
    end
  end
  found = regexp(code, '(?<=[\w)}]\.)[A-Za-z]\w*', 'match');
  [~, first] = unique(found, 'first');
  fields = found(sort(first));
end
