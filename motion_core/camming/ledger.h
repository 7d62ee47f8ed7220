#pragma once

namespace servodesk::camming {

/// In Um, with fractions.
struct Position {
    double master = 0;
    double slave = 0;

    Position operator+(Position other) const { return {master + other.master, slave + other.slave}; }
    Position operator-(Position other) const { return {master - other.master, slave - other.slave}; }
    Position operator*(double times) const { return {master * times, slave * times}; }
    bool operator==(const Position&) const = default;
};

/// A sum that keeps what each addition rounds away, so that it does not drift however long a cam runs.
class ExactSum {
public:
    ExactSum() = default;
    explicit ExactSum(double value) : coarse_(value) {}

    void add(double term) {
        const double sum = coarse_ + term;
        const double taken = sum - coarse_;
        fine_ += (coarse_ - (sum - taken)) + (term - taken);
        coarse_ = sum;
    }
    double value() const { return coarse_ + fine_; }
    double plus(double term) const { return coarse_ + (fine_ + term); }
    double distanceTo(double other) const { return (other - coarse_) - fine_; }

private:
    double coarse_ = 0;
    double fine_ = 0;
};

/// Where one axis stands at the start of the running row. It is summed from the table, never from samples.
struct Account {
    ExactSum travel;  ///< since STARTCAM
    ExactSum counter;
    double counterAtStart = 0;
    unsigned timesSet = 0;

    void move(double by) {
        travel.add(by);
        counter.add(by);
    }
    void setCounter(double value) {
        counter = ExactSum(value);
        ++timesSet;
    }
};

struct Ledger {
    Account master;
    Account slave;

    void move(Position by) {
        master.move(by.master);
        slave.move(by.slave);
    }
    Position travel() const { return {master.travel.value(), slave.travel.value()}; }
    Position counters() const { return {master.counter.value(), slave.counter.value()}; }
};

}  // namespace servodesk::camming
