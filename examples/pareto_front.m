function keep = pareto_front(costs)
% Which rows no other row dominates, minimising.
  keep = true(size(costs, 1), 1);
  for i = 1:size(costs, 1)
    keep(all(costs(i, :) <= costs, 2) & any(costs(i, :) < costs, 2)) = false;
  end
end
