package lightwork.isa;

import java.util.ArrayList;
import java.util.List;

/** Every mnemonic. A test holds this table equal to docs/reference/instructions.tsv. */
public final class InstructionTable {
  /**
   * Each row is a mnemonic, its processor, the pragma that it needs, its {@link Syntax}, and its
   * modes in the order of {@link Instruction}'s constants. A mode is its opcode, its cycles on the
   * 6809 and its cycles on the 6309. The table is text so that a run decodes only the rows it uses.
   */
  public static final String ROWS =
      """
      aba both 6800compat inherent 3404ABE0/12/12
      abx both - inherent 3A/3/1
      adca both - mem8 89/2/2 99/4/3 A9/4+/4+ B9/5/4
      adcb both - mem8 C9/2/2 D9/4/3 E9/4+/4+ F9/5/4
      adcd 6309 - mem16 1089/-/4 1099/-/5 10A9/-/6+ 10B9/-/6
      adcr 6309 - pair 1031/-/4
      adda both - mem8 8B/2/2 9B/4/3 AB/4+/4+ BB/5/4
      addb both - mem8 CB/2/2 DB/4/3 EB/4+/4+ FB/5/4
      addd both - mem16 C3/4/3 D3/6/4 E3/6+/5+ F3/7/5
      adde 6309 - mem8 118B/-/3 119B/-/4 11AB/-/5+ 11BB/-/5
      addf 6309 - mem8 11CB/-/3 11DB/-/4 11EB/-/5+ 11FB/-/5
      addr 6309 - pair 1030/-/4
      addw 6309 - mem16 108B/-/4 109B/-/5 10AB/-/6+ 10BB/-/6
      aim 6309 - mask - 02/-/6 62/-/7+ 72/-/7
      anda both - mem8 84/2/2 94/4/3 A4/4+/4+ B4/5/4
      andb both - mem8 C4/2/2 D4/4/3 E4/4+/4+ F4/5/4
      andcc both - flags-clear 1C/3/2
      andd 6309 - mem16 1084/-/4 1094/-/5 10A4/-/6+ 10B4/-/6
      andr 6309 - pair 1034/-/4
      asl both - mem - 08/6/5 68/6+/6+ 78/7/6
      asla both - inherent 48/2/1
      aslb both - inherent 58/2/1
      asld 6309 - inherent 1048/-/2
      asld 6809 6809conv inherent 5849/4/-
      asr both - mem - 07/6/5 67/6+/6+ 77/7/6
      asra both - inherent 47/2/1
      asrb both - inherent 57/2/1
      asrd 6309 - inherent 1047/-/2
      asrd 6809 6809conv inherent 4756/4/-
      asrq both 6309conv inherent 10471056/4/4
      band 6309 - bit 1130/-/6
      bcc both - branch8 24/3/3 1024/5?/5
      bcs both - branch8 25/3/3 1025/5?/5
      beor 6309 - bit 1134/-/6
      beq both - branch8 27/3/3 1027/5?/5
      bge both - branch8 2C/3/3 102C/5?/5
      bgt both - branch8 2E/3/3 102E/5?/5
      bhi both - branch8 22/3/3 1022/5?/5
      bhs both - branch8 24/3/3 1024/5?/5
      biand 6309 - bit 1131/-/6
      bieor 6309 - bit 1135/-/6
      bior 6309 - bit 1133/-/6
      bita both - mem8 85/2/2 95/4/3 A5/4+/4+ B5/5/4
      bitb both - mem8 C5/2/2 D5/4/3 E5/4+/4+ F5/5/4
      bitd 6309 - mem16 1085/-/4 1095/-/5 10A5/-/6+ 10B5/-/6
      bitmd 6309 - imm8 113C/-/4
      ble both - branch8 2F/3/3 102F/5?/5
      blo both - branch8 25/3/3 1025/5?/5
      bls both - branch8 23/3/3 1023/5?/5
      blt both - branch8 2D/3/3 102D/5?/5
      bmi both - branch8 2B/3/3 102B/5?/5
      bne both - branch8 26/3/3 1026/5?/5
      bor 6309 - bit 1132/-/6
      bpl both - branch8 2A/3/3 102A/5?/5
      bra both - branch8 20/3/3 16/5/4
      break both emuext inherent 113E/0/0
      brn both - branch8 21/3/3 1021/5/5
      bsr both - branch8 8D/7/6 17/9/7
      bvc both - branch8 28/3/3 1028/5?/5
      bvs both - branch8 29/3/3 1029/5?/5
      cba both 6800compat inherent 3404A1E0/12/12
      clc both 6800compat inherent 1CFE/3/3
      clf both 6800compat inherent 1CBF/3/3
      cli both 6800compat inherent 1CEF/3/3
      clif both 6800compat inherent 1CAF/3/3
      clr both - mem - 0F/6/5 6F/6+/6+ 7F/7/6
      clra both - inherent 4F/2/1
      clrb both - inherent 5F/2/1
      clrd 6309 - inherent 104F/-/2
      clrd 6809 6809conv inherent 4F5F/4/-
      clre 6309 - inherent 114F/-/2
      clrf 6309 - inherent 115F/-/2
      clrq both 6309conv inherent 104F105F/4/4
      clrw 6309 - inherent 105F/-/2
      clv both 6800compat inherent 1CFD/3/3
      cmpa both - mem8 81/2/2 91/4/3 A1/4+/4+ B1/5/4
      cmpb both - mem8 C1/2/2 D1/4/3 E1/4+/4+ F1/5/4
      cmpd both - mem16 1083/5/4 1093/7/5 10A3/7+/6+ 10B3/8/6
      cmpe 6309 - mem8 1181/-/3 1191/-/4 11A1/-/5+ 11B1/-/5
      cmpf 6309 - mem8 11C1/-/3 11D1/-/4 11E1/-/5+ 11F1/-/5
      cmpr 6309 - pair 1037/-/4
      cmps both - mem16 118C/5/4 119C/7/5 11AC/7+/6+ 11BC/8/6
      cmpu both - mem16 1183/5/4 1193/7/5 11A3/7+/6+ 11B3/8/6
      cmpw 6309 - mem16 1081/-/4 1091/-/5 10A1/-/6+ 10B1/-/6
      cmpx both - mem16 8C/4/3 9C/6/4 AC/6+/5+ BC/7/5
      cmpy both - mem16 108C/5/4 109C/7/5 10AC/7+/6+ 10BC/8/6
      com both - mem - 03/6/5 63/6+/6+ 73/7/6
      coma both - inherent 43/2/1
      comb both - inherent 53/2/1
      comd 6309 - inherent 1043/-/2
      comd 6809 6809conv inherent 4353/4/-
      come 6309 - inherent 1143/-/2
      comf 6309 - inherent 1153/-/2
      comq both 6309conv inherent 10431053/4/4
      comw 6309 - inherent 1053/-/2
      copy 6309 - block 1138/-/6?
      copy+ 6309 - block 1138/-/6?
      copy- 6309 - block 1139/-/6?
      cpx both 6800compat mem16 8C/4/3 9C/6/4 AC/6+/5+ BC/7/5
      cwai both - flags-clear 3C/22?/20?
      daa both - inherent 19/2/1
      dec both - mem - 0A/6/5 6A/6+/6+ 7A/7/6
      deca both - inherent 4A/2/1
      decb both - inherent 5A/2/1
      decd 6309 - inherent 104A/-/2
      dece 6309 - inherent 114A/-/2
      decf 6309 - inherent 115A/-/2
      decw 6309 - inherent 105A/-/2
      des both 6800compat inherent 327F/5/5
      dex both 6800compat inherent 301F/5/5
      dey both 6800compat inherent 313F/5/5
      divd 6309 - mem8 118D/-/25 119D/-/26 11AD/-/27+ 11BD/-/27
      divq 6309 - mem16 118E/-/34 119E/-/35 11AE/-/36 11BE/-/36
      eim 6309 - mask - 05/-/6 65/-/7+ 75/-/7
      eora both - mem8 88/2/2 98/4/3 A8/4+/4+ B8/5/4
      eorb both - mem8 C8/2/2 D8/4/3 E8/4+/4+ F8/5/4
      eord 6309 - mem16 1088/-/4 1098/-/5 10A8/-/6+ 10B8/-/6
      eorr 6309 - pair 1036/-/4
      exg both - pair 1E/8/5
      exp 6309 - block 113B/-/6?
      expand 6309 - block 113B/-/6?
      hcf 6809 - inherent 14/4/-
      imp 6309 - block 113A/-/6?
      implode 6309 - block 113A/-/6?
      inc both - mem - 0C/6/5 6C/6+/6+ 7C/7/6
      inca both - inherent 4C/2/1
      incb both - inherent 5C/2/1
      incd 6309 - inherent 104C/-/2
      ince 6309 - inherent 114C/-/2
      incf 6309 - inherent 115C/-/2
      incw 6309 - inherent 105C/-/2
      ins both 6800compat inherent 3261/5/5
      inx both 6800compat inherent 3001/5/5
      iny both 6800compat inherent 3121/5/5
      jmp both - mem - 0E/3/2 6E/3+/3+ 7E/4/3
      jsr both - mem - 9D/7/6 AD/7+/6+ BD/8/7
      lbcc both - branch16 24/3/3 1024/5?/5
      lbcs both - branch16 25/3/3 1025/5?/5
      lbeq both - branch16 27/3/3 1027/5?/5
      lbge both - branch16 2C/3/3 102C/5?/5
      lbgt both - branch16 2E/3/3 102E/5?/5
      lbhi both - branch16 22/3/3 1022/5?/5
      lbhs both - branch16 24/3/3 1024/5?/5
      lble both - branch16 2F/3/3 102F/5?/5
      lblo both - branch16 25/3/3 1025/5?/5
      lbls both - branch16 23/3/3 1023/5?/5
      lblt both - branch16 2D/3/3 102D/5?/5
      lbmi both - branch16 2B/3/3 102B/5?/5
      lbne both - branch16 26/3/3 1026/5?/5
      lbpl both - branch16 2A/3/3 102A/5?/5
      lbra both - branch16 20/3/3 16/5/4
      lbrn both - branch16 21/3/3 1021/5/5
      lbsr both - branch16 8D/7/6 17/9/7
      lbvc both - branch16 28/3/3 1028/5?/5
      lbvs both - branch16 29/3/3 1029/5?/5
      lda both - mem8 86/2/2 96/4/3 A6/4+/4+ B6/5/4
      ldb both - mem8 C6/2/2 D6/4/3 E6/4+/4+ F6/5/4
      ldbt 6309 - bit 1136/-/6
      ldd both - mem16 CC/3/3 DC/5/4 EC/5+/5+ FC/6/5
      lde 6309 - mem8 1186/-/3 1196/-/4 11A6/-/5+ 11B6/-/5
      ldf 6309 - mem8 11C6/-/3 11D6/-/4 11E6/-/5+ 11F6/-/5
      ldmd 6309 - imm8 113D/-/5
      ldq 6309 - mem32 CD/-/5 10DC/-/7 10EC/-/8+ 10FC/-/8
      lds both - mem16 10CE/4/4 10DE/6/5 10EE/6+/6+ 10FE/7/6
      ldu both - mem16 CE/3/3 DE/5/4 EE/5+/5+ FE/6/5
      ldw 6309 - mem16 1086/-/4 1096/-/5 10A6/-/6+ 10B6/-/6
      ldx both - mem16 8E/3/3 9E/5/4 AE/5+/5+ BE/6/5
      ldy both - mem16 108E/4/4 109E/6/5 10AE/6+/6+ 10BE/7/6
      leas both - lea - - 32/4+/4+
      leau both - lea - - 33/4+/4+
      leax both - lea - - 30/4+/4+
      leay both - lea - - 31/4+/4+
      log both emuext inherent 103E/0/0
      lsl both - mem - 08/6/5 68/6+/6+ 78/7/6
      lsla both - inherent 48/2/1
      lslb both - inherent 58/2/1
      lsld 6309 - inherent 1048/-/2
      lsld 6809 6809conv inherent 5849/4/-
      lsle both 6309conv inherent 1030EE/4/4
      lslf both 6309conv inherent 1030FF/4/4
      lslq both 6309conv inherent 1030661049/6/6
      lsr both - mem - 04/6/5 64/6+/6+ 74/7/6
      lsra both - inherent 44/2/1
      lsrb both - inherent 54/2/1
      lsrd 6309 - inherent 1044/-/2
      lsrd 6809 6809conv inherent 4456/4/-
      lsrq both 6309conv inherent 10441056/4/4
      lsrw 6309 - inherent 1054/-/2
      mul both - inherent 3D/11/10
      muld 6309 - mem16 118F/-/28 119F/-/29 11AF/-/30+ 11BF/-/30
      neg both - mem - 00/6/5 60/6+/6+ 70/7/6
      nega both - inherent 40/2/1
      negb both - inherent 50/2/1
      negd 6309 - inherent 1040/-/2
      negd 6809 6809conv inherent 435383FFFF/8/-
      nege both 6309conv inherent 1032CE/4/4
      negf both 6309conv inherent 1032CF/4/4
      negq both 6309conv inherent 104310531031C61031C0/12/12
      negw both 6309conv inherent 1032C6/4/4
      nop both - inherent 12/2/1
      oim 6309 - mask - 01/-/6 61/-/7+ 71/-/7
      ora both - mem8 8A/2/2 9A/4/3 AA/4+/4+ BA/5/4
      orb both - mem8 CA/2/2 DA/4/3 EA/4+/4+ FA/5/4
      orcc both - flags-set 1A/3/2
      ord 6309 - mem16 108A/-/4 109A/-/5 10AA/-/6+ 10BA/-/6
      orr 6309 - pair 1035/-/4
      pshs both - list 34/5+/4+
      pshsw 6309 - inherent 1038/-/6
      pshu both - list 36/5+/4+
      pshuw 6309 - inherent 103A/-/6
      puls both - list 35/5+/4+
      pulsw 6309 - inherent 1039/-/6
      pulu both - list 37/5+/4+
      puluw 6309 - inherent 103B/-/6
      reset 6809 - inherent 3E/0/-
      rhf 6809 - inherent 14/4/-
      rol both - mem - 09/6/5 69/6+/6+ 79/7/6
      rola both - inherent 49/2/1
      rolb both - inherent 59/2/1
      rold 6309 - inherent 1049/-/2
      rolw 6309 - inherent 1059/-/2
      ror both - mem - 06/6/5 66/6+/6+ 76/7/6
      rora both - inherent 46/2/1
      rorb both - inherent 56/2/1
      rord 6309 - inherent 1046/-/2
      rorw 6309 - inherent 1056/-/2
      rti both - inherent 3B/6?/17?
      rts both - inherent 39/5/4
      sba both 6800compat inherent 3404A0E0/12/12
      sbca both - mem8 82/2/2 92/4/3 A2/4+/4+ B2/5/4
      sbcb both - mem8 C2/2/2 D2/4/3 E2/4+/4+ F2/5/4
      sbcd 6309 - mem16 1082/-/4 1092/-/5 10A2/-/6+ 10B2/-/6
      sbcr 6309 - pair 1033/-/4
      sec both 6800compat inherent 1A01/3/3
      sef both 6800compat inherent 1A40/3/3
      sei both 6800compat inherent 1A10/3/3
      seif both 6800compat inherent 1A50/3/3
      sev both 6800compat inherent 1A02/3/3
      sex both - inherent 1D/2/1
      sexw 6309 - inherent 14/-/4
      sta both - mem - 97/4/3 A7/4+/4+ B7/5/4
      stb both - mem - D7/4/3 E7/4+/4+ F7/5/4
      stbt 6309 - bit 1137/-/7
      std both - mem - DD/5/4 ED/5+/5+ FD/6/5
      ste 6309 - mem - 1197/-/4 11A7/-/5+ 11B7/-/5
      stf 6309 - mem - 11D7/-/4 11E7/-/5+ 11F7/-/5
      stq 6309 - mem - 10DD/-/7 10ED/-/8+ 10FD/-/8
      sts both - mem - 10DF/6/5 10EF/6+/6+ 10FF/7/6
      stu both - mem - DF/5/4 EF/5+/5+ FF/6/5
      stw 6309 - mem - 1097/-/5 10A7/-/6+ 10B7/-/6
      stx both - mem - 9F/5/4 AF/5+/5+ BF/6/5
      sty both - mem - 109F/6/5 10AF/6+/6+ 10BF/7/6
      suba both - mem8 80/2/2 90/4/3 A0/4+/4+ B0/5/4
      subb both - mem8 C0/2/2 D0/4/3 E0/4+/4+ F0/5/4
      subd both - mem16 83/4/3 93/6/4 A3/6+/5+ B3/7/5
      sube 6309 - mem8 1180/-/3 1190/-/4 11A0/-/5+ 11B0/-/5
      subf 6309 - mem8 11C0/-/3 11D0/-/4 11E0/-/5+ 11F0/-/5
      subr 6309 - pair 1032/-/4
      subw 6309 - mem16 1080/-/4 1090/-/5 10A0/-/6+ 10B0/-/6
      swi both - inherent 3F/19/21
      swi2 both - inherent 103F/20/22
      swi3 both - inherent 113F/20/22
      sync both - inherent 13/2?/1?
      tab both 6800compat inherent 1F894D/8/8
      tap both 6800compat inherent 1F8A/6/6
      tba both 6800compat inherent 1F984D/8/8
      tfm 6309 - tfm 1138/-/6? 1139/-/6? 113A/-/6? 113B/-/6?
      tfr both - pair 1F/6/4
      tfrm 6309 - block 1139/-/6?
      tfrp 6309 - block 1138/-/6?
      tfrr 6309 - block 113B/-/6?
      tfrs 6309 - block 113A/-/6?
      tim 6309 - mask - 0B/-/6 6B/-/7+ 7B/-/7
      tpa both 6800compat inherent 1FA8/6/6
      tst both - mem - 0D/6/4 6D/6+/5+ 7D/7/5
      tsta both - inherent 4D/2/1
      tstb both - inherent 5D/2/1
      tstd 6309 - inherent 104D/-/2
      tstd 6809 6809conv inherent ED7E/6/-
      tste 6309 - inherent 114D/-/2
      tstf 6309 - inherent 115D/-/2
      tstq both 6309conv inherent 10ED7C/9+/9+
      tstw 6309 - inherent 105D/-/2
      tsx both 6800compat inherent 1F41/6/6
      txs both 6800compat inherent 1F14/6/6
      wai both 6800compat inherent 3CFF/22/22
      """;

  private InstructionTable() {}

  /** Decodes every row. */
  static List<Instruction> all() {
    List<Instruction> all = new ArrayList<>();
    for (int row = 0; row < ROWS.length(); row = ROWS.indexOf('\n', row) + 1) {
      all.add(new Instruction(row));
    }
    return all;
  }
}
