function rest = define_functions(file)
% Defines the functions of a script, and runs none of its other lines. It gives those back, each in its own place.
  rest = [strsplit(fileread(file), char(10), 'CollapseDelimiters', false), {'end'}];
  plain = cellfun(@(line) line(line < 128), rest, 'UniformOutput', false);
  matching = @(pattern) find(~cellfun(@isempty, regexp(plain, pattern, 'once')));
  ends = matching('\<end(function)?\s*;?\s*([%#].*)?$');
  for first = matching('^\s*function\s')
    for last = ends(ends >= first & ~isempty(rest{first}))
      % Only the parser knows which `end` closes the function. Inside an `if`, an earlier one is an error.
      try
        eval(strjoin([{'if true'}, rest(first:last), {'end'}], char(10)));
        rest(first:last) = {''};
        break
      catch
      end
    end
  end
  rest(end) = [];
end
