package dev.reprise.scheduling;

/** Says whether a new card may be shown now, and if not, why. */
public sealed interface Regulator permits BudgetRegulator, SrfRegulator, FixedRegulator {
    Admission admit(Workload workload, Moment now);
}
