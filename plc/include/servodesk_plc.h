/* ServoDesk's PLC interface, for C99 and C++11 or later. docs/plc.md is its manual.
 *
 * A PLC is a shared library that includes this file and defines Program_Ini and Program_01 to Program_04:
 *
 *     cc -shared -fPIC -O2 -o my_plc.so my_plc.c
 *
 * The memories are laid out as TG Motion 5's. Positions are in increments and times in seconds, unless a
 * comment says otherwise. "r" marks a register that is only read; a store to it is undone. Every block is
 * volatile, so stores keep their order and a loop may wait on a register.
 *
 * While SERVODESK_PLC_LAYOUT stays the same, no member moves or changes its type, and a library that was
 * built earlier keeps loading. New members only take the place of reserved ones.
 */
#ifndef SERVODESK_PLC_H
#define SERVODESK_PLC_H
/* NOLINTBEGIN: this is C, and the names are TG Motion's. */

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SERVODESK_PLC_LAYOUT 1
#define TGM_COMPATIBILITY_ID 4034

#define TGM_SERVO_COUNT 64
#define TGM_DIO_COUNT 16
#define TGM_INTERPOLATOR_COUNT 3
#define TGM_DATA_BYTES 524288
#define TGM_CAM_ELEMENTS 262144

/* ---- Servo ---- */

enum { TGM_CONTROL_RESET_FAULT = 1, TGM_CONTROL_NO_TORQUE = 2, TGM_CONTROL_RESET_BUS = 4 };
enum { TGM_CONTROL_FEED_FORWARD = 8 };
enum { TGM_STATUS_LOST = -1, TGM_STATUS_ABSENT, TGM_STATUS_FAULT, TGM_STATUS_READY, TGM_STATUS_TORQUE };
enum { TGM_MODE_NONE = 0, TGM_MODE_PG = 1, TGM_MODE_GEAR = 3, TGM_MODE_PG_GEAR = 4 };
enum { TGM_MODE_CNC = 6, TGM_MODE_CNC_PG = 7, TGM_MODE_CNC_GEAR = 8 };
enum {
    TGM_COMMAND_RUN = 1,
    TGM_COMMAND_MOVE_TO = 2,
    TGM_COMMAND_MOVE_BY = 3,
    TGM_COMMAND_SET_REFERENCE = 4,
    TGM_COMMAND_BRAKE = 5,
    TGM_COMMAND_COUPLE = 6,
    TGM_COMMAND_UNCOUPLE = 7
};

typedef volatile struct {
    double Acc, Dec, APos, DPos;
    double ASpeed; /* r */
    double PosSpeed, Speed;
    uint8_t reserved[76];
    uint32_t Move_Count; /* ServoDesk's own; see tgm_start_move() */
    uint32_t Mode;       /* 0 speed control, 1 positioning */
    uint32_t Rdy, Type, Jerklimitation;
} TGM_PG;

typedef volatile struct {
    uint32_t Control; /* 1 writes, 2 reads; 0 again when it is done */
    int32_t Status;   /* r */
    uint32_t NumberByte, Index, SubIndex;
    int32_t Data;
} TGM_SDO;

typedef volatile struct {
    double Position, CamPosition, Offset, Shift, ActualShift, IncShift, IncIn, CamIncPosition, CamScale;
    uint8_t reserved1[64];
    uint32_t SourceNumber, SourcePosition, Mode;
    int32_t In, Out, ActualIn;
    uint32_t CamLine; /* bytes */
    uint32_t CamLen;  /* elements */
    uint32_t CamType, CamTab, CamExpControl, CamExpLine1, CamExpLine2, CamExpAddress1, CamExpAddress2;
    uint32_t reserved2;
} TGM_GEAR;

typedef volatile struct {
    uint32_t Number;     /* the interpolator */
    uint32_t NumberAxes; /* its axis, from 0: X Y Z C B U V W A O */
} TGM_CNC;

typedef volatile struct {
    uint32_t Control, Typ_ExtCapture, Offset;
    int32_t IData; /* r, as are all below */
    uint8_t reserved[16];
    double PPosition, NPosition, PExt_Position, NExt_Position, Write_Position, DData, Zero_Position;
} TGM_CAPTURE;

typedef volatile struct {
    int32_t Control; /* store it after Par; 0 again once it is taken */
    int32_t reserved;
    double Par[15];
} TGM_COMMAND;

typedef volatile struct {
    uint32_t Number, Node, Axe, Type; /* r */
    uint32_t Resolution;              /* r, increments a turn */
    int32_t SerialNumber;             /* r */
    uint32_t Control;
    int32_t Status; /* r */
    int32_t Mode;
    uint32_t Error, EtherCATState, DigitalIn; /* r */
    uint32_t DigitalOut;
    int32_t TorqueFeedForward;
    uint32_t ControlWord, StatusWord, SysTimeDifference; /* r */
    uint8_t reserved1[16];
    uint32_t ECATBusPosition, ResolutionBits; /* r */
    uint32_t reserved2;
    int32_t FeedbackType, Revision; /* r */
    uint8_t reserved3[360];
    double WritePosition;
    double Position, RefPosition, ExtPosition; /* r */
    double Offset, Correction;
    double PositionError, WriteSpeed, Speed; /* r */
    double LimitCurrent;
    double Current, MaxCurrent, AnalogIn, WriteAcc; /* r */
    double AccMaxTorqueFeedForward;
    uint8_t reserved4[712];
    TGM_PG Pg;
    uint8_t reserved5[48];
    TGM_SDO SDO;
    TGM_GEAR GEAR;
    uint8_t reserved6[56];
    TGM_CNC Cnc;
    uint8_t reserved7[8];
    TGM_CAPTURE Capture;
    uint8_t reserved8[40];
    TGM_COMMAND Command;
} TGM_SERVO;

/* ---- Inputs and outputs. All is read-only but Control, Out, AO and SDO. ---- */

typedef volatile struct {
    uint32_t Number, Node, Type, Control, Status, Error;
    uint32_t InBytes, In[16];
    uint32_t OutBytes, Out[16];
    uint32_t AICount;
    int32_t AI[16];
    uint32_t AOCount;
    int32_t AO[16];
    uint8_t reserved1[36];
    uint32_t EtherCATState;
    TGM_SDO SDO;
    uint8_t reserved2[1688];
} TGM_DIO;

/* ---- System. All is read-only but the timers. ---- */

typedef volatile struct {
    uint32_t Set, Time, Time_Max; /* microseconds */
} TGM_TASK;

typedef volatile struct {
    uint32_t Life_Tick, Compatibility_Id, Memory_Id, Cnc_Id, Product_Id, Memory_Count, Memory_Size[13];
    uint8_t reserved1[1112];
    uint32_t Servo_Count, Dio_Count;
    uint32_t reserved2;
    uint32_t Interpolator_Count;
    uint8_t reserved3[12];
    uint32_t Servo_Tick;
    uint32_t Cycle_Time, Servo_Time, Servo_Time_Max;  /* microseconds */
    TGM_TASK Program[4];                              /* Program_01 to Program_04 */
    uint32_t Period, Period_Min, Period_Max, Latency; /* microseconds */
    uint8_t reserved4[56];
    uint32_t Packet_Errors;
    uint8_t reserved5[1060];
    uint32_t Found_Total_Number_Of_ECAT_Devices;
    uint8_t reserved6[1804];
    uint32_t Timer_Up[64], Timer_Down[64]; /* milliseconds; Timer_Down stops at 0 */
    uint8_t reserved7[3456];
} TGM_SYSTEM;

/* ---- Interpolator. Arrays of ten are by axis: X Y Z C B U V W A O. ---- */

typedef volatile struct {
    uint32_t Number; /* r */
    uint32_t Number_Axes;
    uint32_t Buffer_Size; /* r */
    int32_t Command, Command_Parameter[12];
    int32_t Command_Status;    /* r */
    uint32_t Status, Act_Part; /* r */
    uint32_t reserved1;
    uint32_t M_Func; /* the path waits until it is cleared */
    uint32_t Act_G_Func, Act_M_Func, Last_Cont_M_Func, Run_Flag, Tool_Number; /* r */
    uint8_t reserved2[272];
    double Orig_Position[10], Position[10]; /* r, mm */
    double PositionInc[10];                 /* r */
    double Backlash[10], Offset[10];
    double Speed[10];                /* r, mm/s */
    double Ratio[10];                /* increments a mm */
    double M_Function_Parameter[26]; /* r, by letter from A */
    uint8_t reserved3[48];
    double Rel_Speed;            /* the feed override; 1 is 100 % */
    double Set_Speed, Act_Speed; /* r, mm/min */
    double Move_Distance;        /* r, mm */
    uint8_t reserved4[568];
    /* ServoDesk's own */
    double SpeedLimit[10]; /* mm/s */
    double AccLimit[10];   /* mm/s^2 */
    double Work, WorkMax;  /* r, microseconds */
    uint32_t Line, Cause;  /* r */
    uint8_t reserved5[14408];
} TGM_INTERPOLATOR;

/* ---- ServoDesk's own, all read-only ---- */

enum { TGM_GUARD_FREE, TGM_GUARD_RAMPING_DOWN, TGM_GUARD_TRIPPED, TGM_GUARD_STOPPED };

typedef volatile struct {
    double TravelMin, TravelMax, SpeedLimit, AccLimit, ErrorLimit, StopRamp; /* infinite if there is none */
    uint32_t State, Cause;
    uint8_t reserved[8];
} TGM_GUARD;

typedef volatile struct {
    uint64_t Commanded_Servos; /* bit n: stores to servo n act. Stop clears them all. */
    uint32_t Is_Stepped;       /* 1 on simulated time, where the programs take turns */
    uint8_t reserved[52];
    TGM_GUARD Guard[TGM_SERVO_COUNT];
} TGM_SERVODESK;

/* ---- What a program is given ---- */

enum { TGM_INFO, TGM_WARNING, TGM_ERROR };

typedef struct {
    /* Adds a line to the log. `source` is 6 + 256 * severity. */
    int32_t (*pRtWprintf_String_Severity)(uint32_t source, const char* text);
    /* In units of 100 ns. */
    void (*pSleepFt)(const int64_t* duration);
    void* pCAN_Transmit;       /* null */
    void* pCAN_TransmitRemote; /* null */
} PLC_FUNCTIONS;

typedef struct {
    size_t structSize;
    TGM_SYSTEM* pSystem_Memory;
    volatile uint8_t* pData_Memory; /* TGM_DATA_BYTES of them, the PLC's own */
    void* pOsc_Memory;              /* null */
    volatile int32_t* pCam_Memory;  /* TGM_CAM_ELEMENTS of them */
    TGM_SERVO* pServo_Memory;
    TGM_DIO* pDio_Memory;
    TGM_INTERPOLATOR* pInterpolator_Memory;
    void* reserved1;
    void* pInterpolatorGetPosition; /* null */
    void* pCNCExMemory;             /* null */
    const TGM_SERVODESK* pServoDesk;
    void* reserved2;
    void* pGeneralMemory; /* null */
    void* reserved3;
    void* pReciveDataCan1;    /* null */
    void* pGetFunctionOrInfo; /* null */
    PLC_FUNCTIONS functions;
} PLC_DATA;

#define SERVODESK_PLC_EXPORT __attribute__((visibility("default")))

/* Runs once, and returns 1 to start the others. What those return is ignored. */
SERVODESK_PLC_EXPORT int32_t Program_Ini(PLC_DATA* plc);
/* The lowest priority, again and again. */
SERVODESK_PLC_EXPORT int32_t Program_01(PLC_DATA* plc);
/* Every Cycle_Time_Program_02, and above it every Cycle_Time_Program_03. */
SERVODESK_PLC_EXPORT int32_t Program_02(PLC_DATA* plc);
SERVODESK_PLC_EXPORT int32_t Program_03(PLC_DATA* plc);
/* In every cycle, for at most half of it. */
SERVODESK_PLC_EXPORT int32_t Program_04(PLC_DATA* plc);

/* ServoDesk reads this from the file, before any of the library's code runs. */
SERVODESK_PLC_EXPORT __attribute__((weak)) extern const uint32_t ServoDesk_PLC_Layout;
const uint32_t ServoDesk_PLC_Layout = SERVODESK_PLC_LAYOUT;

/* ---- Conveniences ---- */

/* The variable at that byte of TGM_Data, which must be a multiple of its size: TGM_DATA(plc, int32_t, 8) = 1
 */
#define TGM_DATA(plc, type, byte) (*(volatile type*)((plc)->pData_Memory + (byte)))

/* Like printf, for one line of at most 255 bytes. It never waits. */
__attribute__((format(printf, 3, 4))) static inline void tgm_log(const PLC_DATA* plc, uint32_t severity,
                                                                 const char* format, ...) {
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    plc->functions.pRtWprintf_String_Severity(6 + 256 * severity, text);
}

/* For Program_01 to Program_03. A loop that waits on a register must call it. */
static inline void tgm_sleep_us(const PLC_DATA* plc, int64_t microseconds) {
    const int64_t duration = 10 * microseconds;
    plc->functions.pSleepFt(&duration);
}

static inline int tgm_commands(const PLC_DATA* plc, unsigned servo) {
    return servo < TGM_SERVO_COUNT && (plc->pServoDesk->Commanded_Servos >> servo & 1) != 0;
}

/* Starts a move to Pg.DPos, also during another: storing 1 over the 1 in Pg.Mode leaves no trace. */
static inline void tgm_start_move(TGM_SERVO* servo) {
    servo->Pg.Rdy = 0;
    servo->Pg.Move_Count = servo->Pg.Move_Count + 1;
}

/* Fails to compile where the types would not give these sizes. */
typedef char servodesk_plc_layout_is_intact[sizeof(TGM_SERVO) == 2048 && sizeof(TGM_DIO) == 2048 &&
                                                    sizeof(TGM_SYSTEM) == 8192 &&
                                                    sizeof(TGM_INTERPOLATOR) == 16384 &&
                                                    sizeof(PLC_DATA) == 21 * sizeof(void*)
                                                ? 1
                                                : -1];

#ifdef __cplusplus
}
#endif

/* NOLINTEND */
#endif
