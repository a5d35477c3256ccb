public class All {
    public static void main(String[] args) throws Exception {
        System.out.println("# Values");
        Values.main(args);
        System.out.println("# Parameters");
        Parameters.main(args);
        System.out.println("# Statements");
        Statements.main(args);
        System.out.println("# Results");
        Results.main(args);
        System.out.println("# Transactions");
        Transactions.main(args);
    }
}
