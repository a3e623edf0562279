package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Minimises c·x, subject to bounds on each x and on each row of A·x, by the dual simplex method.
 *
 * <p>It is made for few rows and many columns. Any basis is dual feasible once each other variable rests at the right
 * one of its bounds, so a solve starts where the last one ended, whatever has changed. For that, costs are at least 0,
 * and a column that is added after a solve has an upper bound. Entries and values should be of the order of 1.
 */
public final class DualSimplex {
    /** How far a value may be outside its bounds. */
    public static final double TOLERANCE = 1e-11;

    /** An entry of the pivot row that is this much smaller than its terms is rounding. */
    private static final double LEAST_PIVOT = 1e-10;

    /** A dual below this may be 0, but for the perturbation. */
    public static final double DUAL_NOISE = 5e-8;

    /** Each cost is raised at random by up to this share. Equal rates would otherwise make the method cycle. */
    private static final double PERTURBATION = 1e-9;

    private static final int PIVOTS_BETWEEN_REBUILDS = 100;

    /** For each row. Only cycling would take so many. */
    private static final int MOST_PIVOTS = 200;

    private final int rowCount;
    private final WorkBudget work;

    /** First one for each row, which equals that row of A·x, and then those of the columns. */
    private final List<Variable> variables = new ArrayList<>();

    /** The variables that have an entry in each row. A pivot that touches few rows touches few of the variables. */
    private final List<List<Variable>> inRow = new ArrayList<>();

    private final List<Variable> touched = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final Variable[] basis;
    private final BasisInverse inverse;
    private final RatioTest ratioTest = new RatioTest();
    private final double[] duals;

    /** A·x over the variables outside the basis. */
    private final double[] resting;

    private int pivotsSinceRebuild;

    /** The rows start with no bounds. A unit of work is about 16 products. */
    public DualSimplex(int rowCount, WorkBudget work) {
        this.rowCount = rowCount;
        this.work = work;
        basis = new Variable[rowCount];
        for (int row = 0; row < rowCount; row++) {
            Column own = new Column(new int[] {row}, new double[] {-1});
            basis[row] = new Variable(own, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            basis[row].basic = true;
            variables.add(basis[row]);
            inRow.add(new ArrayList<>(List.of(basis[row])));
        }
        inverse = new BasisInverse(rowCount);
        duals = new double[rowCount];
        resting = new double[rowCount];
    }

    /** A bound that has been finite must stay so. */
    public void boundRow(int row, double low, double high) {
        variables.get(row).low = low;
        variables.get(row).high = high;
    }

    /** Returns its number. They count from 0, in the order in which they are added. */
    public int addColumn(Column column, double cost, double low, double high) {
        Variable variable = new Variable(column, cost * (1 + PERTURBATION * random.nextDouble()), low, high);
        variables.add(variable);
        for (int row : column.rows()) {
            inRow.get(row).add(variable);
        }
        return variables.size() - rowCount - 1;
    }

    public double value(int column) {
        Variable variable = variables.get(rowCount + column);
        return Math.max(variable.low, Math.min(variable.high, variable.value));
    }

    /** The rise of the least cost with the row's bound. */
    public double dual(int row) {
        return duals[row];
    }

    /** The dual, or 0 if it may be noise. */
    static double significant(double dual) {
        return dual > DUAL_NOISE ? dual : 0;
    }

    /** False if nothing is feasible or time ran out. The values and duals then hold nothing of use. */
    public boolean solve() {
        price();
        for (int pivots = 0; pivots < MOST_PIVOTS * (rowCount + 10) && !work.outOfTime(); pivots++) {
            workOutValues();
            int place = leavingPlace();
            if (place < 0) {
                correctValues();
                place = leavingPlace();
            }
            if (place < 0) {
                workOutDuals();
                return true;
            }
            if (pivot(place)) {
                pivotsSinceRebuild++;
            } else if (pivotsSinceRebuild == 0) {
                return false;
            } else {
                rebuild();
            }
            if (pivotsSinceRebuild > PIVOTS_BETWEEN_REBUILDS + rowCount) {
                rebuild();
            }
        }
        return false;
    }

    private void workOutDuals() {
        Arrays.fill(duals, 0);
        for (int place = 0; place < rowCount; place++) {
            Kernels.axpy(basis[place].cost, inverse.row(place), duals, rowCount);
        }
    }

    /** Works out the reduced costs afresh, and sends each variable to the bound that its sign asks for. */
    private void price() {
        workOutDuals();
        for (Variable variable : variables) {
            variable.reducedCost = variable.basic ? 0 : variable.cost - variable.column.dot(duals);
            if (Math.abs(variable.reducedCost) > 10 * RatioTest.COST_TOLERANCE
                    && Double.isFinite(variable.high - variable.low)) {
                variable.atHigh = variable.reducedCost < 0;
            }
        }
        sumResting();
    }

    private void sumResting() {
        Arrays.fill(resting, 0);
        for (Variable variable : variables) {
            if (!variable.basic) {
                variable.value = 0;
                rest(variable, variable.atHigh);
            }
        }
        work.spend(2L * variables.size());
    }

    private void rest(Variable variable, boolean atHigh) {
        variable.atHigh = atHigh;
        moveTo(variable, atHigh ? variable.high : variable.low);
    }

    private void moveTo(Variable variable, double value) {
        if (value != variable.value) {
            variable.column.addTo(value - variable.value, resting);
            variable.value = value;
        }
    }

    private void workOutValues() {
        for (int place = 0; place < rowCount; place++) {
            basis[place].value = -Kernels.dot(inverse.row(place), resting, rowCount);
        }
        work.spend((long) rowCount * rowCount / 8);
    }

    /** Moves the basic variables by what the rows still miss, which removes the rounding that has piled up. */
    private void correctValues() {
        sumResting();
        double[] residual = resting.clone();
        for (Variable variable : basis) {
            variable.column.addTo(variable.value, residual);
        }
        for (int place = 0; place < rowCount; place++) {
            basis[place].value -= Kernels.dot(inverse.row(place), residual, rowCount);
        }
    }

    /** By dual steepest edge; −1 if every variable is within its bounds. */
    private int leavingPlace() {
        int chosen = -1;
        double steepest = 0;
        for (int place = 0; place < rowCount; place++) {
            double excess = excessOf(basis[place]);
            if (excess > toleranceOf(basis[place])) {
                double slope = excess * excess / Kernels.dot(inverse.row(place), inverse.row(place), rowCount);
                if (slope > steepest) {
                    steepest = slope;
                    chosen = place;
                }
            }
        }
        return chosen;
    }

    private static double excessOf(Variable variable) {
        return Math.max(variable.low - variable.value, variable.value - variable.high);
    }

    private static double toleranceOf(Variable variable) {
        return TOLERANCE * (1 + Math.abs(variable.value));
    }

    /** False if no variable can bring the one in this place within its bounds. */
    private boolean pivot(int place) {
        Variable leaving = basis[place];
        boolean tooHigh = leaving.value > leaving.high;
        listCandidates(inverse.row(place), tooHigh);
        Variable entering =
                ratioTest.select(excessOf(leaving) - toleranceOf(leaving) / 2, passed -> rest(passed, !passed.atHigh));
        if (entering == null) {
            return false;
        }
        double step = tooHigh ? entering.ratio : -entering.ratio;
        for (Variable variable : touched) {
            variable.reducedCost -= step * variable.pivot;
        }
        leaving.basic = false;
        leaving.value = 0;
        rest(leaving, tooHigh);
        moveTo(entering, 0);
        leaving.reducedCost = -step;
        entering.basic = true;
        basis[place] = entering;
        inverse.exchange(place, entering.column);
        work.spend(2L * touched.size() + (long) rowCount * rowCount / 16);
        return true;
    }

    /** Works out the pivot row, and lists the variables that can move the leaving one toward its bound. */
    private void listCandidates(double[] inverseRow, boolean tooHigh) {
        double least = LEAST_PIVOT * Math.sqrt(Kernels.dot(inverseRow, inverseRow, rowCount));
        ratioTest.clear();
        touched.clear();
        int entries = 0;
        for (int row = 0; row < rowCount; row++) {
            entries += inverseRow[row] == 0 ? 0 : inRow.get(row).size();
        }
        if (entries > variables.size()) {
            for (Variable variable : variables) {
                touch(variable, inverseRow, tooHigh, least);
            }
            return;
        }
        for (int row = 0; row < rowCount; row++) {
            for (Variable variable : inverseRow[row] == 0 ? List.<Variable>of() : inRow.get(row)) {
                if (variable.column.firstRowIn(inverseRow) == row) {
                    touch(variable, inverseRow, tooHigh, least);
                }
            }
        }
    }

    private void touch(Variable variable, double[] inverseRow, boolean tooHigh, double leastPivot) {
        if (!variable.basic) {
            touched.add(variable);
            variable.pivot = variable.column.dot(inverseRow);
            boolean helps = (variable.pivot > 0) == (tooHigh != variable.atHigh);
            if (helps && Math.abs(variable.pivot) > leastPivot * variable.size && variable.high > variable.low) {
                ratioTest.add(variable);
            }
        }
    }

    /** Inverts the basis afresh, by Gauss-Jordan elimination with partial pivoting. */
    private void rebuild() {
        inverse.reset();
        Arrays.setAll(basis, variables::get);
        for (Variable variable : variables.subList(rowCount, variables.size())) {
            if (variable.basic) {
                restore(variable);
            }
        }
        for (Variable variable : basis) {
            variable.basic = true;
        }
        pivotsSinceRebuild = 0;
        price();
    }

    /** Puts it in the place of a row's variable that is not basic; or if it depends on the others, out of the basis. */
    private void restore(Variable variable) {
        int chosen = -1;
        double largest = LEAST_PIVOT * LEAST_PIVOT * variable.size;
        for (int place = 0; place < rowCount; place++) {
            double entry = basis[place].basic ? 0 : Math.abs(variable.column.dot(inverse.row(place)));
            if (entry > largest) {
                largest = entry;
                chosen = place;
            }
        }
        if (chosen < 0) {
            variable.basic = false;
            variable.atHigh = false;
        } else {
            basis[chosen] = variable;
            inverse.exchange(chosen, variable.column);
        }
    }
}
