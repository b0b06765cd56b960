1;
% Sound code in MATLAB's conventions. Each decides by `beats`, so a test can spoil them all at once.

function yes = beats(a, others)
  yes = all(a <= others, 2) & any(a < others, 2);
end

function mask = undominated(F)
  mask = true(size(F, 1), 1);
  for i = 1:size(F, 1)
    mask(beats(F(i, :), F)) = false;
  end
end

function index = positions(F)
  index = find(undominated(F))';
end

function [front, index] = rows_and_positions(F)
  index = find(undominated(F));
  front = F(index, :)
end

function front = maximal_columns(profits)
  front = profits(:, undominated(-profits'));
end

function pop = determine_domination(pop)
  dominated = num2cell(~undominated([pop.Cost]'));
  [pop.IsDominated] = dominated{:};
end

function kept = nondominated_structs(pop)
  kept = pop(undominated(vertcat(pop.obj)));
end

function rank = nd_ranks(F)
  rank = zeros(1, size(F, 1));
  while any(rank == 0)
    rest = find(rank == 0);
    rank(rest(undominated(F(rest, :)))) = max(rank) + 1;
  end
end

function fronts = sort_into_cells(F)
  rank = nd_ranks(F);
  fronts = arrayfun(@(k) find(rank == k), 1:max(rank), 'UniformOutput', false);
end

function next = select_by_rank(F, N)
  [~, order] = sort(nd_ranks(F));
  next = order(1:N);
end
