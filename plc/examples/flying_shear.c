/* A flying shear. Servo 0 feeds the material. Servo 1 carries the knife, which is its digital output 0: it
 * catches up with the material, cuts, and returns.
 *
 *     cc -shared -fPIC -O2 -o flying_shear.so flying_shear.c
 *
 * Nothing moves until 1 is written to Data.i32[0], which is Modbus register 0.
 */
#include <servodesk_plc.h>

/* In TGM_Data. Length and speed are taken when RUN becomes 1. */
#define RUN TGM_DATA(plc, int32_t, 0)
#define LENGTH_MM TGM_DATA(plc, int32_t, 4)
#define SPEED_MM_S TGM_DATA(plc, int32_t, 8)
#define CUTS TGM_DATA(plc, int32_t, 12)
#define STEP TGM_DATA(plc, int32_t, 16)
#define TIMER_MS (plc->pSystem_Memory->Timer_Down[0])

enum { IDLE = 1, ENABLING, FEEDING, CATCHING_UP, CUTTING, LETTING_GO, RETURNING, BRAKING, FAULT };
enum { LINE = 0, CARRIAGE = 1, KNIFE = 1, RATIO = 16384, TRAPEZOID = 3, CUT_MS = 100 };

static const double MM_A_TURN = 100;
static const double TOP_SPEED_MM_S = 800;
static const double RAMP_MM_S2 = 5000;
static const double CLUTCH_S = 0.1;
static const double SHORTEST_PIECE_S = 0.75;

static double length, next_cut, home; /* increments */
static double speed_mm_s;

static double increments(TGM_SERVO* servo, double mm) {
    return mm * servo->Resolution / MM_A_TURN;
}

static void command_pg(TGM_SERVO* servo, int32_t command, double mm_s, double position) {
    servo->Command.Par[0] = increments(servo, RAMP_MM_S2);
    servo->Command.Par[1] = increments(servo, RAMP_MM_S2);
    servo->Command.Par[2] = increments(servo, mm_s);
    servo->Command.Par[3] = position;
    servo->Command.Par[4] = 0;
    servo->Command.Par[5] = TRAPEZOID;
    servo->Command.Control = command;
}

static void command_clutch(PLC_DATA* plc, int32_t command) {
    TGM_SERVO* carriage = &plc->pServo_Memory[CARRIAGE];
    carriage->Command.Par[0] = LINE;
    carriage->Command.Par[1] = 1; /* its WritePosition */
    carriage->Command.Par[2] = 1; /* a linear gear */
    carriage->Command.Par[3] = RATIO;
    carriage->Command.Par[4] = (double)RATIO * plc->pServo_Memory[LINE].Resolution / carriage->Resolution;
    carriage->Command.Par[5] = RATIO * (plc->pSystem_Memory->Cycle_Time / 1e6) / CLUTCH_S;
    carriage->Command.Par[9] = 0;
    carriage->Command.Par[12] = TGM_MODE_GEAR;
    carriage->Command.Control = command;
}

static int is_usable(PLC_DATA* plc, unsigned servo) {
    return tgm_commands(plc, servo) && plc->pServoDesk->Guard[servo].State == TGM_GUARD_FREE &&
           plc->pServo_Memory[servo].Status >= TGM_STATUS_READY;
}

static int32_t fail(PLC_DATA* plc, const char* cause) {
    tgm_log(plc, TGM_ERROR, "%s", cause);
    if (STEP != IDLE && is_usable(plc, LINE)) {
        command_pg(&plc->pServo_Memory[LINE], TGM_COMMAND_BRAKE, 0, 0);
    }
    if (tgm_commands(plc, CARRIAGE)) {
        plc->pServo_Memory[CARRIAGE].DigitalOut = 0;
    }
    return FAULT;
}

static int32_t start(PLC_DATA* plc) {
    TGM_SERVO* servo = plc->pServo_Memory;
    const double length_mm = LENGTH_MM;
    speed_mm_s = SPEED_MM_S;
    if (speed_mm_s <= 0 || speed_mm_s > TOP_SPEED_MM_S || length_mm < speed_mm_s * SHORTEST_PIECE_S) {
        return fail(plc, "The speed must be 1 to 800 mm/s, and a piece must take at least 0.75 s.");
    }
    length = increments(&servo[LINE], length_mm);
    servo[LINE].Control = 0;
    servo[CARRIAGE].Control = 0;
    return ENABLING;
}

static int32_t next_step(PLC_DATA* plc) {
    TGM_SERVO* line = &plc->pServo_Memory[LINE];
    TGM_SERVO* carriage = &plc->pServo_Memory[CARRIAGE];
    const int is_taken = carriage->Command.Control == 0;

    if (STEP == FAULT || (STEP == IDLE && RUN != 1)) {
        return RUN == 0 ? IDLE : STEP;
    }
    if (!is_usable(plc, LINE) || !is_usable(plc, CARRIAGE)) {
        return fail(plc, "Servos 0 and 1 must be the PLC's, and neither stopped nor at fault.");
    }
    switch (STEP) {
        case IDLE: return start(plc);
        case ENABLING:
            if (RUN != 1) {
                return IDLE;
            }
            if (line->Status != TGM_STATUS_TORQUE || carriage->Status != TGM_STATUS_TORQUE) {
                break;
            }
            home = carriage->WritePosition - carriage->Offset - carriage->Correction;
            next_cut = line->WritePosition + length;
            command_pg(line, TGM_COMMAND_RUN, speed_mm_s, 0);
            return FEEDING;
        case FEEDING:
            if (RUN != 1) {
                command_pg(line, TGM_COMMAND_BRAKE, 0, 0);
                return BRAKING;
            }
            if (line->WritePosition < next_cut) {
                break;
            }
            next_cut += length;
            command_clutch(plc, TGM_COMMAND_COUPLE);
            return CATCHING_UP;
        case CATCHING_UP:
            if (!is_taken || carriage->GEAR.ActualIn != RATIO) {
                break;
            }
            carriage->DigitalOut = KNIFE;
            TIMER_MS = CUT_MS;
            return CUTTING;
        case CUTTING:
            if (TIMER_MS != 0) {
                break;
            }
            carriage->DigitalOut = 0;
            CUTS = CUTS + 1;
            command_clutch(plc, TGM_COMMAND_UNCOUPLE);
            return LETTING_GO;
        case LETTING_GO:
            if (!is_taken) {
                break;
            }
            command_pg(carriage, TGM_COMMAND_MOVE_TO, TOP_SPEED_MM_S, home);
            return RETURNING;
        case RETURNING: return is_taken && carriage->Pg.Rdy ? FEEDING : RETURNING;
        case BRAKING: return line->WriteSpeed == 0 ? IDLE : BRAKING;
        default: return fail(plc, "The step was overwritten.");
    }
    return STEP;
}

int32_t Program_Ini(PLC_DATA* plc) {
    if (plc->structSize != sizeof *plc || plc->pSystem_Memory->Compatibility_Id != TGM_COMPATIBILITY_ID) {
        return 0;
    }
    LENGTH_MM = 500;
    SPEED_MM_S = 500;
    STEP = IDLE;
    tgm_log(plc, TGM_INFO, "The flying shear is ready. Write 1 to Data.i32[0] to start it.");
    return 1;
}

/* What can wait goes here. */
int32_t Program_01(PLC_DATA* plc) {
    static int32_t logged;
    const int32_t cuts = CUTS;
    if (cuts != logged) {
        logged = cuts;
        tgm_log(plc, TGM_INFO, "Cut %d is made.", (int)cuts);
    }
    return 1;
}

int32_t Program_02(PLC_DATA* plc) {
    (void)plc;
    return 1;
}

int32_t Program_03(PLC_DATA* plc) {
    (void)plc;
    return 1;
}

/* The sequence sees every cycle, so a piece is exact to one cycle's travel. */
int32_t Program_04(PLC_DATA* plc) {
    STEP = next_step(plc);
    return 1;
}
