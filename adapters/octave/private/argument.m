function value = argument(form, samples, row)
% One argument of a call, as its form says. `row` is the sample that a form about one sample means.
  count = size(samples.points, 1);
  switch form.is
    case 'each'
      value = each(form, samples);
    case 'columns'
      value = samples.points';
    case 'vector'
      value = samples.points(row, :);
      if strcmp(form.as, 'tuple')
        value = value';
      end
    case 'objective'
      value = samples.points(row, form.index + 1);
    case 'payload'
      value = samples.payloads(row);
    case 'infeasibility'
      value = samples.violations(row);
    case 'feasibility'
      value = samples.violations(row) == 0;
    case 'group'
      value = argument(form.items{1}, samples, row);
    case 'record'
      value = structfun(@(inner) argument(inner, samples, row), form.fields, 'UniformOutput', false);
    case 'size'
      value = min(samples.capacity, count);
    case 'count'
      value = count;
    case 'constant'
      value = constant(form.value);
    case 'identity'
      value = @(given) given;
    case 'dominance'
      value = @(a, b) all(a <= b) && any(a < b);
    otherwise
      value = [];
  end
end

function value = each(form, samples)
% Numbers stand in a column, vectors in the rows of a matrix or in cells, and objects in a struct array.
  rows = (1:size(samples.points, 1))';
  inner = form.of;
  if strcmp(inner.is, 'object')
    names = fieldnames(inner.fields);
    cells = cellfun(@(name) cells_of(inner.fields.(name), samples, rows), names, 'UniformOutput', false);
    value = cell2struct([cells{:}], names, 2);
  elseif strcmp(inner.is, 'vector') && strcmp(form.as, 'list')
    value = cells_of(inner, samples, rows);
  else
    value = argument(inner, samples, rows);
  end
end

function cells = cells_of(form, samples, rows)
  all_rows = argument(form, samples, rows);
  if isfield(form, 'as') && strcmp(form.as, 'tuple')
    cells = num2cell(all_rows, 1)';
  else
    cells = num2cell(all_rows, 2);
  end
end

function value = constant(value)
  if iscell(value) && ~any(cellfun(@ischar, value))
    value = [value{:}];
  end
end
