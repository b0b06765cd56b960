function text = shown_output(outputs, path)
% The outputs of a call as JSON: the part at a path, or with none, every way to see them.
% A matrix does not say whether it is a list or a single point, so it has several views, and the harness picks one.
  if ~isempty(path) && strncmp(path{1}, '#output', 7)
    text = shown(outputs{sscanf(path{1}, '#output %d')}, path(2:end), 0);
    return
  end
  text = shown(outputs{1}, path, 0);
  if isempty(path)
    for k = 2:numel(outputs)
      text = sprintf('%s,"#output %d":%s}', text(1:end - 1), k, shown(outputs{k}, {}, 0));
    end
  end
end

function text = shown(value, path, depth)
  if isempty(path)
    steps = {'#items', '#rows', '#columns'};
    if isstruct(value) && isscalar(value) && depth < 2
      steps = [steps, strcat('.', fieldnames(value)')];
    end
    text = record(steps, @(step) shown(value, {step}, depth));
  elseif path{1}(1) == '.'
    text = shown(value.(path{1}(2:end)), path(2:end), depth + 1);
  elseif isstruct(value) && numel(path) > 1
    text = field_view({value.(path{2}(2:end))}, path{1});
  elseif isstruct(value)
    text = record(strcat('.', fieldnames(value)'), @(step) field_view({value.(step(2:end))}, path{1}));
  elseif iscell(value)
    text = list(value, @(item) item_view(item, path{1}));
  elseif isempty(value)
    text = '[]';
  elseif strcmp(path{1}, '#items') && ~isvector(value)
    text = 'null';
  else
    text = item_view(value, path{1});
  end
end

function text = field_view(values, view)
% One field of every element of a struct array: its numbers as one list, or a list for each.
  numeric = all(cellfun('isreal', values)) && ~any(cellfun('isclass', values, 'char'));
  if numeric && strcmp(view, '#rows')
    text = list(values, @numbers);
  elseif numeric && strcmp(view, '#items') && all(cellfun('prodofsize', values) == 1)
    text = numbers(flags_or_numbers(values));
  else
    text = 'null';
  end
end

function values = flags_or_numbers(cells)
  values = [cells{:}];
  if any(cellfun('islogical', cells))
    values = values ~= 0;
  end
end

function text = item_view(value, view)
  if isstruct(value)
    text = list(num2cell(value), @(one) record(strcat('.', fieldnames(one)'), @(step) numbers(one.(step(2:end)))));
  elseif iscell(value)
    text = list(value, @numbers);
  elseif strcmp(view, '#items')
    text = numbers(value);
  elseif strcmp(view, '#rows')
    text = rows(value);
  else
    text = rows(value');
  end
end

function text = rows(matrix)
  if ~isnumeric(matrix) || isempty(matrix)
    text = numbers(matrix([]));
    return
  end
  row = ['[' repmat('%.17g,', 1, size(matrix, 2) - 1) '%.17g],'];
  text = bracketed(sprintf(row, full(matrix)'));
end

function text = numbers(values)
  if isempty(values)
    text = '[]';
  elseif islogical(values)
    text = strrep(strrep(bracketed(sprintf('%d,', full(values))), '1', 'true'), '0', 'false');
  elseif isnumeric(values)
    text = bracketed(sprintf('%.17g,', full(values)));
  else
    text = 'null';
  end
end

function text = bracketed(items)
% JSON has no numbers for infinities and NaN.
  text = ['[' items(1:end - 1) ']'];
  if any(text == 'I' | text == 'N')
    text = regexprep(text, {'(-?)Inf', 'NaN?|NA'}, {'"$1Infinity"', '"NaN"'});
  end
end

function text = list(cells, show)
  text = ['[' strjoin(cellfun(show, reshape(cells, 1, []), 'UniformOutput', false), ',') ']'];
end

function text = record(steps, show)
  parts = cellfun(@(step) [json_text(step) ':' show(step)], steps, 'UniformOutput', false);
  text = ['{' strjoin(parts, ',') '}'];
end
