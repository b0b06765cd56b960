function value = json_value(text)
% Lists become cells whatever they hold, and numbers are exact. jsondecode gives neither.
  value = read(regexp(text, '"(?:[^"\\]|\\.)*"|[\[\]{}]|[^\[\]{},:\s]+', 'match'), 1);
end

function [value, next] = read(tokens, at)
  token = tokens{at};
  next = at + 1;
  switch token(1)
    case '['
      value = {};
      while tokens{next}(1) ~= ']'
        [value{end + 1}, next] = read(tokens, next);
      end
      next = next + 1;
    case '{'
      value = struct();
      while tokens{next}(1) ~= '}'
        name = tokens{next}(2:end - 1);
        [value.(name), next] = read(tokens, next + 1);
      end
      next = next + 1;
    case '"'
      value = regexprep(token(2:end - 1), '\\(["\\])', '$1');
    case {'t', 'f'}
      value = token(1) == 't';
    case 'n'
      value = [];
    otherwise
      value = str2double(token);
  end
end
