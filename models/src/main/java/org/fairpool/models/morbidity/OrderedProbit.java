package org.fairpool.models.morbidity;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/** The ordered probit that {@code fairpool fit} estimates from a panel, turned into one-year chances. */
@AutoService(HealthModel.class)
public final class OrderedProbit implements HealthModel {
    /** The fitted model. */
    public static final Parameter<Table> FILE = Parameter.table("file", "The model.csv that 'fairpool fit' writes")
            .example(Table.of("a made-up example", """
                    entry,name,level,value
                    format,ordered-probit,,1
                    step,years,,2
                    state,good,,
                    state,poor,,
                    state,dead,,
                    cut,good,,4.5
                    cut,poor,,5
                    coefficient,state=poor,,1.2
                    factor,state,poor,1
                    coefficient,age,,0.045
                    factor,age,,1
                    """));

    /** The values of the covariates that a life does not carry. */
    public static final Parameter<Map<String, String>> COVARIATES = Parameter.textByName(
                    "covariates", "A number or level for each covariate; age, year and sex can come from each life")
            .withDefault(Map.of());

    /** The covariates that differ between lives. */
    public static final Parameter<Table> PROFILES = Parameter.table(
                    "profiles", "A file with an 'id' and covariates for each kind of life; states are then STATE.ID")
            .optional();

    private static final Parameter<Integer> CLOSING_AGE = Parameter.integer(
                    "closingAge", "The age at which everyone dies within the year")
            .range(60, 130)
            .withDefault(110);

    @Override
    public String id() {
        return "ordered-probit";
    }

    @Override
    public String description() {
        return "The health model that 'fairpool fit' estimates from a panel of interviews";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, COVARIATES, PROFILES, CLOSING_AGE);
    }

    @Override
    public Basis basis(Arguments arguments) {
        FittedProbit fitted = new FittedProbit(arguments.get(FILE));
        Function<Map<String, String>, Basis> model =
                values -> new ProbitBasis(fitted, Covariates.of(fitted, values), arguments.get(CLOSING_AGE));
        return arguments
                .find(PROFILES)
                .<Basis>map(table -> new Profiles(table, fitted, arguments.get(COVARIATES), model))
                .orElseGet(() -> model.apply(arguments.get(COVARIATES)));
    }

    /**
     * The notes that a basis from a fitted file would have, such as how far its one-year root is from the fit.
     *
     * @param typical a value for each covariate, used only for those that a life does not carry
     */
    public static List<String> preview(Table file, Map<String, String> typical) {
        FittedProbit fitted = new FittedProbit(file);
        return new ProbitBasis(
                        fitted,
                        Covariates.fillingIn(fitted, typical),
                        Arguments.none().get(CLOSING_AGE))
                .notes();
    }
}
