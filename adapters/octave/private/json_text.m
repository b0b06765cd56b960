function json = json_text(text)
  json = strrep(strrep(strrep(text, '\', '\\'), '"', '\"'), sprintf('\n'), '\n');
  json(json < 32) = ' ';
  json = ['"' json '"'];
end
